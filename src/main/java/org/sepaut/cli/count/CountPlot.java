package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.plot.Look;
import org.sepaut.cli.plot.Plot;
import org.sepaut.construct.Kind;
import org.sepaut.verify.Verdict;

/** States against whichever parameter varies: a line for each kind, and a panel for each size. */
public final class CountPlot {
  private final Request request;
  private final boolean againstBound;

  /** Checks that the lines make one plot. */
  public CountPlot(Request request) {
    this.request = request;
    againstBound = !varies(Line::colours);
    if (varies(
        line ->
            List.of(
                line.bounded(),
                line.convention().accepts(),
                line.convention().safety(),
                line.convention().games().lowest(),
                line.convention().games().parity()))) {
      throw new UsageException(
          Option.PLOT + " needs all files in one convention, and with the same kind of bound.");
    }
    // A single file can stand as a point beside the kinds.
    if (againstBound ? !varies(Line::bound) && !request.hasFiles() : varies(Line::bound)) {
      throw new UsageException(
          Option.PLOT
              + " needs several values for one of -c and the bound, and a single value for the"
              + " other.");
    }
  }

  private boolean varies(Function<Line, Object> parameter) {
    return request.lines.stream().map(parameter).distinct().limit(2).count() > 1;
  }

  /** Returns how many points the plot will have at most. */
  public long points() {
    return (request.measure ? 3L : 1L) * request.lines.size() * (request.kinds.size() + 1);
  }

  private long x(int line) {
    return againstBound ? request.lines.get(line).bound() : request.lines.get(line).colours();
  }

  public Plot of(Counts counts) {
    Line first = request.lines.get(0);
    Bounded bounded = first.bounded();
    String fixed = againstBound ? "c = " + first.colours() : bounded.letter + " = " + first.bound();
    return new Plot(
        againstBound ? bounded.title + " " + bounded.letter : "colours c",
        counts.sizesShown().stream()
            .map(size -> new Plot.Panel(title(size) + " for " + fixed, series(counts, size)))
            .toList());
  }

  private static String title(Counts.Size size) {
    return switch (size) {
      case STATES -> "States";
      case REACHABLE -> "Reachable states";
      case MINIMAL -> "Minimal automata";
    };
  }

  private List<Plot.Series> series(Counts counts, Counts.Size size) {
    List<Plot.Series> all = new ArrayList<>();
    for (Kind kind : request.kinds) {
      int column = request.kinds.indexOf(kind);
      all.add(series(Look.of(kind), line -> counts.of(line, column, size)));
    }
    all.add(series(Look.LOWER_BOUND, counts::lowerBound));
    for (Verdict verdict : Verdict.values()) {
      all.add(
          series(
              Look.of(nameOfFiles(), verdict),
              line ->
                  request
                      .lines
                      .get(line)
                      .own()
                      .filter(own -> own.verdict() == verdict)
                      .map(own -> own.states(size))));
    }
    return all.stream().filter(series -> !series.points().isEmpty()).toList();
  }

  /** Returns the short word that all the files' names start with, if there is one. */
  private String nameOfFiles() {
    List<String> words =
        request.lines.stream()
            .flatMap(line -> line.own().stream())
            .map(
                own ->
                    own.name()
                        .replaceFirst("(?s).*[/\\\\]", "")
                        .replaceFirst("(?s)[^A-Za-z].*", ""))
            .distinct()
            .toList();
    boolean fits =
        words.size() == 1
            && words.get(0).matches(".{2,9}")
            && !words.get(0).equals("standard")
            && Spelling.find(words.get(0), List.of(Kind.values())).isEmpty();
    return fits ? words.get(0) : "files";
  }

  private Plot.Series series(Look look, IntFunction<Optional<BigInteger>> states) {
    return new Plot.Series(
        look,
        IntStream.range(0, request.lines.size())
            .boxed()
            .flatMap(
                line -> states.apply(line).map(count -> new Plot.Point(x(line), count)).stream())
            .distinct()
            .sorted(Comparator.comparingLong(Plot.Point::x).thenComparing(Plot.Point::states))
            .toList());
  }
}
