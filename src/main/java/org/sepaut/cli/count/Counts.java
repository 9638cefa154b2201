package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.LowerBound;
import org.sepaut.construct.StateLimitException;

/** The sizes that {@code count} was asked for. One past a limit is left empty, with a warning. */
public final class Counts {
  /** So many lines are counted at once, which bounds the memory for their constructions. */
  private static final int BATCH = 2048;

  /** What is counted of an automaton. */
  enum Size {
    STATES,
    REACHABLE,
    MINIMAL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  final Request request;

  /** By size, and then by line and kind. */
  private final @Nullable BigInteger[][] sizes;

  private final @Nullable BigInteger[] lowerBounds;
  private final Consumer<String> warnings;

  public Counts(Request request, Execution execution, Consumer<String> warnings) {
    this.request = request;
    this.warnings = warnings;
    int lines = request.lines.size();
    sizes = new BigInteger[sizesShown().size()][lines * request.kinds.size()];
    lowerBounds = new BigInteger[lines];
    // Lines that differ only in their colours cost as much as one, so they go together.
    List<Integer> order =
        IntStream.range(0, lines)
            .boxed()
            .sorted(Comparator.comparingLong(line -> request.lines.get(line).bound()))
            .toList();
    for (int first = 0, end = 0; first < lines; first = end) {
      end = Math.min(lines, first + BATCH);
      while (end < lines
          && request.lines.get(order.get(end)).bound()
              == request.lines.get(order.get(end - 1)).bound()
          && end < first + 4 * BATCH) {
        end++;
      }
      count(order.subList(first, end), execution.within("counting", first, end - first, lines));
    }
    for (int line = 0; line < lines && (request.measure || request.lowerBound); line++) {
      // One bar for the whole table says more than one for each automaton.
      execution.progress().report("measuring", line, lines);
      measure(line, execution.within("measuring", line, 0, lines));
    }
  }

  List<Size> sizesShown() {
    return request.measure ? List.of(Size.values()) : List.of(Size.STATES);
  }

  Optional<BigInteger> of(int line, int kind, Size size) {
    return Optional.ofNullable(
        sizes[sizesShown().indexOf(size)][line * request.kinds.size() + kind]);
  }

  Optional<BigInteger> lowerBound(int line) {
    return Optional.ofNullable(lowerBounds[line]);
  }

  private void set(int line, int kind, Size size, BigInteger states) {
    sizes[sizesShown().indexOf(size)][line * request.kinds.size() + kind] =
        asShown(states, request.lines.get(line));
  }

  /** A safety automaton has no {@code won}. */
  private static BigInteger asShown(BigInteger states, Line line) {
    return line.convention().safety() ? states.subtract(BigInteger.ONE) : states;
  }

  private Construction construction(int line, int kind) {
    return Construction.of(
        request.kinds.get(kind), request.update, request.lines.get(line).convention());
  }

  private void count(List<Integer> lines, Execution execution) {
    int kinds = request.kinds.size();
    List<Construction> all =
        IntStream.range(0, lines.size() * kinds)
            .mapToObj(at -> construction(lines.get(at / kinds), at % kinds))
            .toList();
    List<BigInteger> states = Construction.stateCounts(all, execution);
    for (int at = 0; at < states.size(); at++) {
      set(lines.get(at / kinds), at % kinds, Size.STATES, states.get(at));
    }
  }

  private void measure(int index, Execution execution) {
    Line line = request.lines.get(index);
    for (int kind = 0; request.measure && kind < request.kinds.size(); kind++) {
      Construction construction = construction(index, kind);
      String cell = "-k " + construction.kind() + " " + line;
      Optional<Automaton> reachable =
          attempt(
              cell + " is not measured",
              execution,
              () -> Derived.reachable(construction.build(execution), execution));
      Optional<Automaton> minimal =
          reachable.flatMap(
              automaton ->
                  attempt(
                      cell + " is not minimised",
                      execution,
                      () -> Derived.minimised(automaton, execution)));
      if (reachable.isPresent()) {
        set(index, kind, Size.REACHABLE, BigInteger.valueOf(reachable.get().size()));
      }
      if (minimal.isPresent()) {
        set(index, kind, Size.MINIMAL, BigInteger.valueOf(minimal.get().size()));
      }
    }
    if (request.lowerBound) {
      Convention convention = line.convention();
      lowerBounds[index] =
          attempt(
                  "no lower bound for " + line,
                  execution,
                  () ->
                      asShown(
                          LowerBound.states(
                              convention.paperColours(), convention.bound().getAsLong()),
                          line))
              .orElse(null);
    }
  }

  private <T> Optional<T> attempt(String otherwise, Execution execution, Supplier<T> job) {
    try {
      return Optional.of(job.get());
    } catch (StateLimitException e) {
      warnings.accept(
          otherwise + ": it has more states than --max-states " + execution.maxStates());
    } catch (LimitException e) {
      warnings.accept(otherwise + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      warnings.accept(otherwise + ": out of memory");
    }
    return Optional.empty();
  }
}
