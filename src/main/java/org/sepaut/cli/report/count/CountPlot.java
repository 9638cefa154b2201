package org.sepaut.cli.report.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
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
import org.sepaut.cli.args.VertexBound;
import org.sepaut.cli.count.CountGrid;
import org.sepaut.cli.count.CountedClass;
import org.sepaut.cli.count.Counts;
import org.sepaut.cli.count.Figure;
import org.sepaut.cli.plot.Look;
import org.sepaut.cli.plot.Plot;
import org.sepaut.cli.report.ClassColumn;
import org.sepaut.construct.Variant;
import org.sepaut.verify.Verdict;

/**
 * Figures against whichever parameter varies: a line for each kind and each stem of the files'
 * names. There is a panel for each measure and each sort of bound, so that a panel never mixes
 * classes that its axis cannot tell apart.
 */
public final class CountPlot {
  private final CountGrid grid;
  private final UnaryOperator<String> stemOf;
  private final List<String> stems;

  /** Each group is the lines, by their indices, that have one sort of bound. */
  private final List<List<Integer>> groups = new ArrayList<>();

  /** Checks that the lines make one plot. */
  public CountPlot(CountGrid grid, Consumer<String> warnings) {
    this.grid = grid;
    stemOf = FileStems.of(grid.lines());
    stems = FileStems.all(grid.lines());
    if (Stream.of(ClassColumn.values())
        .anyMatch(column -> column.isOfTheConvention() && column.varies(grid.lines()))) {
      throw new UsageException(Option.PLOT + " needs all files in one convention.");
    }
    Map<VertexBound, List<Integer>> byBound =
        IntStream.range(0, grid.lines().size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    line -> grid.lines().get(line).bounded(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (Map.Entry<VertexBound, List<Integer>> group : byBound.entrySet()) {
      if (hasOneAxis(lines(group.getValue()))) {
        groups.add(group.getValue());
      } else if (groups.isEmpty()) {
        throw new UsageException(
            Option.PLOT
                + " needs several values for one of -c and the bound, and a single value for the"
                + " other, unless --paired is given. Rows with the same two must have the same"
                + " further bounds and caps.");
      } else {
        warnings.accept(
            "the plot leaves out the rows for "
                + group.getKey().title
                + ", since they differ in more than one parameter");
      }
    }
  }

  private List<CountedClass> lines(List<Integer> group) {
    return group.stream().map(grid.lines()::get).toList();
  }

  private static ClassColumn axis(List<CountedClass> lines) {
    ClassColumn bound = ClassColumn.of(lines.get(0).bounded());
    return bound.varies(lines) || !ClassColumn.COLOURS.varies(lines) ? bound : ClassColumn.COLOURS;
  }

  private boolean hasOneAxis(List<CountedClass> lines) {
    boolean boundVaries = ClassColumn.of(lines.get(0).bounded()).varies(lines);
    // A single file can stand as a point beside the kinds.
    return (ClassColumn.COLOURS.varies(lines)
            ? !boundVaries || grid.paired()
            : boundVaries || grid.hasFiles())
        && lines.stream().map(axis(lines)::of).distinct().count()
            == lines.stream().map(CountedClass::convention).distinct().count();
  }

  /** Returns how many points the plot will have at most. */
  public long points() {
    return (long) grid.figures().size() * grid.lines().size() * (grid.kinds().size() + 1);
  }

  public Plot of(Counts counts) {
    List<Plot.Panel> panels = new ArrayList<>();
    for (List<Integer> group : groups) {
      List<CountedClass> lines = lines(group);
      VertexBound bounded = lines.get(0).bounded();
      for (Figure measure : grid.figures()) {
        panels.add(
            new Plot.Panel(
                measure.title
                    + " for "
                    + fixed(lines)
                    + (grid.dependsOnUpdate() && measure != Figure.STATES
                        ? ", " + grid.update() + " kinds"
                        : ""),
                axis(lines) == ClassColumn.COLOURS
                    ? "colours c"
                    : bounded.title + " " + bounded.letter,
                measure.delay().isPresent() ? "length" : "states",
                false,
                series(counts, group, measure)));
      }
    }
    return new Plot(panels);
  }

  /** Names the rest of the class. */
  private static String fixed(List<CountedClass> lines) {
    Map<ClassColumn, String> names =
        new EnumMap<>(Map.of(ClassColumn.COLOURS, "c = ", ClassColumn.CAPS, "caps "));
    Stream.of(VertexBound.values())
        .forEach(bounded -> names.put(ClassColumn.of(bounded), bounded.letter + " = "));
    names.remove(axis(lines));
    return names.entrySet().stream()
        .filter(name -> name.getKey().varies(lines) || !name.getKey().of(lines.get(0)).isEmpty())
        .map(
            name ->
                name.getValue()
                    + (name.getKey().varies(lines)
                        ? range(name.getKey(), lines)
                        : name.getKey().of(lines.get(0)).plain()))
        .collect(Collectors.joining(", "));
  }

  private static String range(ClassColumn column, List<CountedClass> lines) {
    IntSummaryStatistics colours =
        lines.stream().mapToInt(CountedClass::colours).summaryStatistics();
    return column == ClassColumn.COLOURS ? colours.getMin() + " to " + colours.getMax() : "various";
  }

  private List<Plot.Series> series(Counts counts, List<Integer> group, Figure measure) {
    List<Plot.Series> all = new ArrayList<>();
    for (Variant kind : grid.kinds()) {
      int column = grid.kinds().indexOf(kind);
      all.add(series(Look.of(kind), group, line -> counts.get(line, column, measure)));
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
                    grid.lines()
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
    ToLongFunction<CountedClass> x =
        axis(lines(group)) == ClassColumn.COLOURS ? CountedClass::colours : CountedClass::bound;
    return new Plot.Series(
        look,
        group.stream()
            .flatMap(
                line ->
                    figures
                        .apply(line)
                        .filter(figure -> !figure.equals(Figure.NEVER))
                        .map(
                            figure -> new Plot.Point(x.applyAsLong(grid.lines().get(line)), figure))
                        .stream())
            .distinct()
            .sorted(Comparator.comparingLong(Plot.Point::x).thenComparing(Plot.Point::y))
            .toList());
  }
}
