package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sepaut.cli.args.Notes;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LowerBound;
import org.sepaut.verify.Verdict;

/**
 * The figures of the kinds in a {@link CountGrid}, and its lower bounds. One that is past a limit
 * is left empty, with a warning.
 */
public final class Counts {
  /** So many classes are counted at once, which bounds the memory for their constructions. */
  private static final int BATCH = 2048;

  private final CountGrid grid;

  /** By figure, and then by line and kind. */
  private final @Nullable BigInteger[][] values;

  private final @Nullable BigInteger[] lowerBounds;

  /** Starts with every figure empty, so that a table can be laid out before the work. */
  public Counts(CountGrid grid) {
    this.grid = grid;
    values = new BigInteger[grid.figures().size()][grid.lines().size() * grid.kinds().size()];
    lowerBounds = new BigInteger[grid.lines().size()];
  }

  /** Works out all figures. */
  public void workOut(Execution execution, Notes notes) {
    if (grid.figures().contains(Figure.STATES)) {
      countStates(execution);
    }
    int lines = grid.lines().size();
    for (int line = 0;
        line < lines && (Figure.needBuilding(grid.figures()) || grid.lowerBound());
        line++) {
      // One bar for the whole table says more than one for each automaton.
      execution.progress().report("measuring", line, lines);
      Measurer measurer =
          new Measurer(grid.figures(), execution.within("measuring", line, 0, lines), notes);
      measureKinds(line, measurer);
      if (grid.lowerBound() && grid.hasLowerBound(grid.lines().get(line))) {
        findLowerBound(line, measurer);
      }
    }
  }

  public CountGrid grid() {
    return grid;
  }

  public Optional<BigInteger> get(int line, int kind, Figure figure) {
    return Optional.ofNullable(
        values[grid.figures().indexOf(figure)][line * grid.kinds().size() + kind]);
  }

  public Optional<BigInteger> lowerBound(int line) {
    return Optional.ofNullable(lowerBounds[line]);
  }

  private void set(int line, int kind, Figure figure, BigInteger value) {
    values[grid.figures().indexOf(figure)][line * grid.kinds().size() + kind] = value;
  }

  private Construction construction(int line, int kind) {
    return grid.construction(grid.kinds().get(kind), grid.lines().get(line));
  }

  private void countStates(Execution execution) {
    int lines = grid.lines().size();
    // Classes that differ only in their colours cost as much as one, so they go into one batch.
    ToLongFunction<Integer> bound = line -> grid.lines().get(line).bound();
    List<Integer> order =
        IntStream.range(0, lines).boxed().sorted(Comparator.comparingLong(bound)).toList();
    for (int first = 0, end = 0; first < lines; first = end) {
      end = Math.min(lines, first + BATCH);
      while (end < Math.min(lines, first + 4 * BATCH)
          && bound.applyAsLong(order.get(end)) == bound.applyAsLong(order.get(end - 1))) {
        end++;
      }
      countStates(
          order.subList(first, end), execution.within("counting", first, end - first, lines));
    }
  }

  private void countStates(List<Integer> lines, Execution execution) {
    int kinds = grid.kinds().size();
    List<Construction> all =
        IntStream.range(0, lines.size() * kinds)
            .mapToObj(at -> construction(lines.get(at / kinds), at % kinds))
            .toList();
    List<BigInteger> states = Construction.stateCounts(all, execution);
    for (int at = 0; at < states.size(); at++) {
      set(
          lines.get(at / kinds),
          at % kinds,
          Figure.STATES,
          all.get(at).convention().countedStates(states.get(at)));
    }
  }

  private void measureKinds(int line, Measurer measurer) {
    for (int kind = 0; kind < grid.kinds().size(); kind++) {
      Construction construction = construction(line, kind);
      String name = "-k " + construction.kind() + " " + grid.lines().get(line);
      for (Map.Entry<Figure, BigInteger> value :
          measurer
              .measure(
                  name, () -> construction.build(measurer.execution()), construction.convention())
              .entrySet()) {
        set(line, kind, value.getKey(), value.getValue());
      }
    }
  }

  private void findLowerBound(int index, Measurer measurer) {
    CountedClass line = grid.lines().get(index);
    Convention built = construction(index, 0).convention();
    Optional<BigInteger> bound =
        measurer
            .attempt(
                "no lower bound for " + line,
                () -> LowerBound.states(built.paperColours(), built.bound().getAsLong()))
            .map(built::countedStates);
    lowerBounds[index] = bound.orElse(null);
    Optional<CountedClass.OwnFile> own =
        line.own().filter(file -> file.verdict() == Verdict.SEPARATES);
    if (bound.isPresent()
        && own.isPresent()
        && bound.get().compareTo(own.get().figures().get(Figure.STATES)) > 0) {
      measurer
          .notes()
          .warn(
              own.get().name()
                  + " is below the lower bound, which holds only for strong separators, in classes"
                  + " where both players can win");
    }
  }
}
