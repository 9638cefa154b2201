package org.sepaut.cli.count;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.source.ConventionOptions;
import org.sepaut.cli.source.FileSource;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Update;

/** What {@code count} is asked for: some kinds, on each of some lines. */
public final class Request {
  /** The options that say what to count. */
  public static final List<Option> OPTIONS =
      Option.join(
          Option.join(
              List.of(Option.COLOURS_LIST, Option.EVEN_LIST, Option.ODD_LIST, Option.VERTICES_LIST),
              ConventionOptions.OPTIONS),
          List.of(
              Option.AUTOMATA,
              Option.TREES,
              Option.KIND_LIST,
              Option.UPDATE,
              Option.MEASURE,
              Option.DELAY,
              Option.LOWER_BOUND));

  final List<Kind> kinds;
  final Update update;
  final List<Measure> measures;
  final boolean lowerBound;
  final List<Line> lines = new ArrayList<>();

  /** Reads and checks the files, if there are any. */
  public Request(Arguments arguments, List<FileSource> files, Console console, Execution execution)
      throws IOException {
    List<Kind> chosen =
        arguments.choices(Option.KIND_LIST, Kind.values()).stream().distinct().toList();
    update = arguments.choice(Option.UPDATE, Update.values()).orElse(Update.BASIC);
    measures =
        Stream.of(Measure.values())
            .filter(
                measure ->
                    measure == Measure.STATES
                        || arguments.has(
                            measure.delay().isPresent() ? Option.DELAY : Option.MEASURE))
            .toList();
    lowerBound = arguments.has(Option.LOWER_BOUND);
    Grid grid = new Grid(arguments);
    List<Line> own = new ArrayList<>();
    for (FileSource file : files) {
      own.addAll(
          new FileLines(grid, new Gauge(measures, execution, console::warn), console, execution)
              .of(file));
    }
    lines.addAll(files.isEmpty() ? grid.lines() : grid.linesBeside(own));
    lines.addAll(own);
    boolean boundsAll =
        lines.stream().anyMatch(line -> line.convention().games().vertices().isPresent());
    kinds =
        chosen.isEmpty()
            ? Stream.of(Kind.values())
                .filter(kind -> !kind.countsAllVertices() || boundsAll)
                .toList()
            : chosen;
    boolean slim = countsAllVertices();
    if (slim && !boundsAll && arguments.bounds(Option.VERTICES_LIST)) {
      throw new UsageException(
          "slim depends on both bounds, so give -n a single value, or give it alone.");
    }
    for (Bounded other : Bounded.values()) {
      if (files.isEmpty() && other != lines.get(0).bounded() && arguments.bounds(other.option)) {
        console.note(
            other.option
                + " bounds only the games, and changes no count"
                + (slim && other == Bounded.VERTICES ? " but slim's" : ""));
      }
    }
    if (lowerBound && !lines.stream().allMatch(Line::hasLowerBound)) {
      console.note(
          "--lower-bound is for a bound on "
              + lines.get(0).convention().target()
              + " vertices alone, so it is left empty for other classes; 'smallest' finds their"
              + " minimum");
    } else if (lowerBound && slim && boundsAll) {
      console.note(
          "--lower-bound is for universal trees; slim is not one, so it does not apply to slim");
    }
  }

  /** Returns whether some kind depends on a bound on all vertices. */
  boolean countsAllVertices() {
    return kinds.stream().anyMatch(Kind::countsAllVertices);
  }

  boolean hasFiles() {
    return lines.get(lines.size() - 1).own().isPresent();
  }
}
