package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LowerBound;
import org.sepaut.verify.Verdict;

/** The figures that {@code count} was asked for. One past a limit is left empty, with a warning. */
public final class Counts {
  /** So many lines are counted at once, which bounds the memory for their constructions. */
  private static final int BATCH = 2048;

  final Request request;

  /** By measure, and then by line and kind. */
  private final @Nullable BigInteger[][] figures;

  private final @Nullable BigInteger[] lowerBounds;

  public Counts(Request request, Execution execution, Consumer<String> warnings) {
    this.request = request;

    int lines = request.lines.size();
    figures = new BigInteger[request.measures.size()][lines * request.kinds.size()];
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
    for (int line = 0;
        line < lines && (request.measures.size() > 1 || request.lowerBound);
        line++) {
      // One bar for the whole table says more than one for each automaton.
      execution.progress().report("measuring", line, lines);
      measure(
          line,
          new Gauge(request.measures, execution.within("measuring", line, 0, lines), warnings));
    }
  }

  Optional<BigInteger> of(int line, int kind, Measure measure) {
    return Optional.ofNullable(
        figures[request.measures.indexOf(measure)][line * request.kinds.size() + kind]);
  }

  Optional<BigInteger> lowerBound(int line) {
    return Optional.ofNullable(lowerBounds[line]);
  }

  private void set(int line, int kind, Measure measure, BigInteger figure) {
    figures[request.measures.indexOf(measure)][line * request.kinds.size() + kind] = figure;
  }

  private Construction construction(int line, int kind) {
    return Construction.of(
        request.kinds.get(kind), request.update, request.lines.get(line).built());
  }

  private void count(List<Integer> lines, Execution execution) {
    int kinds = request.kinds.size();
    List<Construction> all =
        IntStream.range(0, lines.size() * kinds)
            .mapToObj(at -> construction(lines.get(at / kinds), at % kinds))
            .toList();
    List<BigInteger> states = Construction.stateCounts(all, execution);
    for (int at = 0; at < states.size(); at++) {
      set(
          lines.get(at / kinds),
          at % kinds,
          Measure.STATES,
          Sinks.counted(states.get(at), all.get(at).convention()));
    }
  }

  private void measure(int index, Gauge gauge) {
    Line line = request.lines.get(index);
    Convention built = line.built();
    for (int kind = 0; kind < request.kinds.size(); kind++) {
      Construction construction = construction(index, kind);
      Map<Measure, BigInteger> figures =
          gauge.of(
              "-k " + construction.kind() + " " + line,
              () -> construction.build(gauge.execution()),
              built);
      for (Map.Entry<Measure, BigInteger> figure : figures.entrySet()) {
        set(index, kind, figure.getKey(), figure.getValue());
      }
    }
    if (request.lowerBound && line.hasLowerBound()) {
      lowerBounds[index] =
          gauge
              .attempt(
                  "no lower bound for " + line,
                  () ->
                      Sinks.counted(
                          LowerBound.states(built.paperColours(), built.bound().getAsLong()),
                          built))
              .orElse(null);
      line.own()
          .filter(
              own ->
                  own.verdict() == Verdict.SEPARATES
                      && lowerBound(index)
                          .filter(bound -> bound.compareTo(own.figures().get(Measure.STATES)) > 0)
                          .isPresent())
          .ifPresent(
              own ->
                  gauge
                      .warnings()
                      .accept(
                          own.name()
                              + " is below the lower bound, which holds only for strong separators,"
                              + " in classes where both players can win"));
    }
  }
}
