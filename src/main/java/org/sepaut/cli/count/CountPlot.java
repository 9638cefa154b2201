package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.plot.Look;
import org.sepaut.cli.plot.Plot;
import org.sepaut.construct.Kind;
import org.sepaut.verify.Verdict;

/**
 * Figures against whichever parameter varies: a line for each kind and each stem of the files'
 * names. There is a panel for each measure and each sort of bound, so that a panel never mixes
 * classes that its axis cannot tell apart.
 */
public final class CountPlot {
  private final Request request;
  private final UnaryOperator<String> stemOf;
  private final List<String> stems;

  /** Each group is the lines, by their indices, that have one sort of bound. */
  private final List<List<Integer>> groups = new ArrayList<>();

  /** Checks that the lines make one plot. */
  public CountPlot(Request request, Consumer<String> warnings) {
    this.request = request;
    stemOf = Stems.of(request.lines);
    stems =
        request.lines.stream()
            .flatMap(line -> line.own().stream())
            .map(Line.Own::name)
            .map(stemOf)
            .distinct()
            .toList();
    if (Stream.of(Parameter.values())
        .anyMatch(column -> column.isOfTheConvention() && column.varies(request.lines))) {
      throw new UsageException(Option.PLOT + " needs all files in one convention.");
    }
    Map<Bounded, List<Integer>> byBound =
        IntStream.range(0, request.lines.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    line -> request.lines.get(line).bounded(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (Map.Entry<Bounded, List<Integer>> group : byBound.entrySet()) {
      if (hasOneAxis(lines(group.getValue()))) {
        groups.add(group.getValue());
      } else if (groups.isEmpty()) {
        throw new UsageException(
            Option.PLOT
                + " needs several values for one of -c and the bound, and a single value for the"
                + " other. Rows with the same two must have the same further bounds and caps.");
      } else {
        warnings.accept(
            "the plot leaves out the rows for "
                + group.getKey().title
                + ", since they differ in more than one parameter");
      }
    }
  }

  private List<Line> lines(List<Integer> group) {
    return group.stream().map(request.lines::get).toList();
  }

  private static Parameter axis(List<Line> lines) {
    return Parameter.COLOURS.varies(lines)
        ? Parameter.COLOURS
        : Parameter.of(lines.get(0).bounded());
  }

  private boolean hasOneAxis(List<Line> lines) {
    boolean boundVaries = Parameter.of(lines.get(0).bounded()).varies(lines);
    // A single file can stand as a point beside the kinds.
    return (Parameter.COLOURS.varies(lines) ? !boundVaries : boundVaries || request.hasFiles())
        && lines.stream().map(axis(lines)::of).distinct().count()
            == lines.stream().map(Line::convention).distinct().count();
  }

  /** Returns how many points the plot will have at most. */
  public long points() {
    return (long) request.measures.size() * request.lines.size() * (request.kinds.size() + 1);
  }

  public Plot of(Counts counts) {
    List<Plot.Panel> panels = new ArrayList<>();
    for (List<Integer> group : groups) {
      List<Line> lines = lines(group);
      Bounded bounded = lines.get(0).bounded();
      for (Measure measure : request.measures) {
        panels.add(
            new Plot.Panel(
                measure.title + " for " + fixed(lines),
                axis(lines) == Parameter.COLOURS
                    ? "colours c"
                    : bounded.title + " " + bounded.letter,
                measure.delay().isPresent() ? "length" : "states",
                series(counts, group, measure)));
      }
    }
    return new Plot(panels);
  }

  /** Names the rest of the class. */
  private static String fixed(List<Line> lines) {
    Map<Parameter, String> names =
        new EnumMap<>(Map.of(Parameter.COLOURS, "c = ", Parameter.CAPS, "caps "));
    Stream.of(Bounded.values())
        .forEach(bounded -> names.put(Parameter.of(bounded), bounded.letter + " = "));
    names.remove(axis(lines));
    return names.entrySet().stream()
        .filter(name -> name.getKey().varies(lines) || !name.getKey().of(lines.get(0)).isEmpty())
        .map(
            name ->
                name.getValue()
                    + (name.getKey().varies(lines)
                        ? "various"
                        : name.getKey().of(lines.get(0)).plain()))
        .collect(Collectors.joining(", "));
  }

  private List<Plot.Series> series(Counts counts, List<Integer> group, Measure measure) {
    List<Plot.Series> all = new ArrayList<>();
    for (Kind kind : request.kinds) {
      int column = request.kinds.indexOf(kind);
      all.add(series(Look.of(kind), group, line -> counts.of(line, column, measure)));
    }
    all.add(
        series(
            Look.LOWER_BOUND,
            group,
            line -> counts.lowerBound(line).filter(bound -> measure.delay().isEmpty())));
    for (String stem : stems) {
      for (Verdict verdict : Verdict.values()) {
        all.add(
            series(
                Look.of(stem, stems.indexOf(stem), verdict),
                group,
                line ->
                    request
                        .lines
                        .get(line)
                        .own()
                        .filter(
                            own ->
                                own.verdict() == verdict && stemOf.apply(own.name()).equals(stem))
                        .map(own -> own.figures().get(measure))));
      }
    }
    return all.stream().filter(series -> !series.points().isEmpty()).toList();
  }

  private Plot.Series series(
      Look look, List<Integer> group, IntFunction<Optional<BigInteger>> figures) {
    ToLongFunction<Line> x = axis(lines(group)) == Parameter.COLOURS ? Line::colours : Line::bound;
    return new Plot.Series(
        look,
        group.stream()
            .flatMap(
                line ->
                    figures
                        .apply(line)
                        .filter(figure -> !figure.equals(Measure.NEVER))
                        .map(
                            figure ->
                                new Plot.Point(x.applyAsLong(request.lines.get(line)), figure))
                        .stream())
            .distinct()
            .sorted(Comparator.comparingLong(Plot.Point::x).thenComparing(Plot.Point::y))
            .toList());
  }
}
