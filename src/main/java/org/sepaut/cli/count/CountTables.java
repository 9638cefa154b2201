package org.sepaut.cli.count;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Table;
import org.sepaut.construct.Kind;

/** Lays out {@link Counts}. Rows are made as they are written. */
public final class CountTables {
  /** Past this, lines would wrap and columns be lost, so the kinds go below each other. */
  private static final int MAX_LINE_LENGTH = 180;

  private final Counts counts;
  private final Request request;

  /** Whether every bound is shown: people should see both that {@code slim} may depend on. */
  private final boolean allBounds;

  /** The bounds that some line shows. */
  private final List<Bounded> bounds;

  private CountTables(Counts counts, Table.Form form) {
    this.counts = counts;
    request = counts.request;
    allBounds = form.isForPeople() && request.kinds.contains(Kind.SLIM);
    bounds =
        Stream.of(Bounded.values())
            .filter(
                bounded ->
                    request.lines.stream()
                        .anyMatch(line -> line.shown(bounded, allBounds).isPresent()))
            .toList();
  }

  public static void write(Counts counts, Table.Form form, Writer out) throws IOException {
    CountTables tables = new CountTables(counts, form);
    tables.layoutFor(form).write(form, out);
  }

  private Table layoutFor(Table.Form form) {
    if (form.isForPeople()) {
      Table sideBySide = sideBySide();
      if (sideBySide.textWidth() <= MAX_LINE_LENGTH) {
        return sideBySide;
      }
    }
    return rowForEachKind();
  }

  private List<String> parameterNames() {
    return Stream.concat(Stream.of("colours"), bounds.stream().map(bounded -> bounded.option.word))
        .toList();
  }

  private void addParameters(Line line, List<Cell> cells) {
    cells.add(Cell.exact(line.colours()));
    for (Bounded bounded : bounds) {
      OptionalLong most = line.shown(bounded, allBounds);
      cells.add(most.isPresent() ? Cell.exact(most.getAsLong()) : Cell.EMPTY);
    }
  }

  private Table rowForEachKind() {
    List<String> header = new ArrayList<>(List.of("kind"));
    header.addAll(parameterNames());
    counts.sizesShown().forEach(size -> header.add(size.toString()));
    if (request.lowerBound) {
      header.add("lowerBound");
    }
    if (request.hasFiles()) {
      header.add("verdict");
    }
    // The lines with a file come last, and have one row more.
    int kinds = request.kinds.size();
    int files = (int) request.lines.stream().filter(line -> line.own().isPresent()).count();
    int plain = request.lines.size() - files;
    return new Table(
        header,
        onDemand(
            plain * kinds + files * (kinds + 1),
            row -> {
              int rest = row - plain * kinds;
              return rest < 0
                  ? recordOf(row / kinds, row % kinds)
                  : recordOf(plain + rest / (kinds + 1), rest % (kinds + 1) - 1);
            }));
  }

  /** Takes -1 for the line's file. */
  private List<Cell> recordOf(int index, int kind) {
    Line line = request.lines.get(index);
    Optional<Line.Own> own = line.own().filter(file -> kind < 0);
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.text(own.isPresent() ? own.get().name() : request.kinds.get(kind).toString()));
    addParameters(line, cells);
    for (Counts.Size size : counts.sizesShown()) {
      cells.add(own.isPresent() ? states(own, size) : cell(counts.of(index, kind, size)));
    }
    if (request.lowerBound) {
      boolean applies =
          kind >= 0
              && !(request.kinds.get(kind) == Kind.SLIM
                  && line.convention().games().vertices().isPresent());
      cells.add(applies ? cell(counts.lowerBound(index)) : Cell.EMPTY);
    }
    if (request.hasFiles()) {
      cells.add(verdict(own));
    }
    return cells;
  }

  private Table sideBySide() {
    List<String> header =
        new ArrayList<>(request.hasFiles() ? List.of("file", "verdict") : List.of());
    header.addAll(parameterNames());
    if (request.measure) {
      header.add("size");
    }
    if (request.hasFiles()) {
      header.add("yours");
    }
    request.kinds.forEach(kind -> header.add(kind.toString()));
    if (request.lowerBound) {
      header.add("lower bound");
    }
    List<Counts.Size> sizes = counts.sizesShown();
    List<Line> lines = request.lines;
    Stream<Integer> given = IntStream.range(0, lines.size()).boxed();
    // Files take their places among the rows of a list.
    List<Integer> order =
        (request.hasFiles() && lines.get(0).own().isEmpty()
                ? given.sorted(
                    Comparator.comparing(
                        lines::get,
                        Comparator.comparingInt(Line::colours).thenComparingLong(Line::bound)))
                : given)
            .toList();
    return new Table(
        header,
        onDemand(
            lines.size() * sizes.size(),
            row -> allKinds(order.get(row / sizes.size()), sizes.get(row % sizes.size()))));
  }

  private List<Cell> allKinds(int index, Counts.Size size) {
    Line line = request.lines.get(index);
    List<Cell> cells = new ArrayList<>();
    if (request.hasFiles()) {
      cells.addAll(
          List.of(Cell.text(line.own().map(Line.Own::name).orElse("")), verdict(line.own())));
    }
    addParameters(line, cells);
    if (request.measure) {
      cells.add(Cell.text(size.toString()));
    }
    if (request.hasFiles()) {
      cells.add(states(line.own(), size));
    }
    for (int kind = 0; kind < request.kinds.size(); kind++) {
      cells.add(cell(counts.of(index, kind, size)));
    }
    if (request.lowerBound) {
      cells.add(cell(counts.lowerBound(index)));
    }
    return cells;
  }

  private static Cell states(Optional<Line.Own> own, Counts.Size size) {
    return cell(own.map(file -> file.states(size)));
  }

  private static Cell verdict(Optional<Line.Own> own) {
    return Cell.text(own.map(file -> file.verdict().toString()).orElse(""));
  }

  private static Cell cell(Optional<BigInteger> count) {
    return count.map(Cell::count).orElse(Cell.EMPTY);
  }

  private static List<List<Cell>> onDemand(int rows, IntFunction<List<Cell>> row) {
    return new AbstractList<>() {
      @Override
      public List<Cell> get(int index) {
        return row.apply(index);
      }

      @Override
      public int size() {
        return rows;
      }
    };
  }
}
