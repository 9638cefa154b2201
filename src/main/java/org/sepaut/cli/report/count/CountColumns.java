package org.sepaut.cli.report.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepaut.cli.count.CountGrid;
import org.sepaut.cli.count.CountedClass;
import org.sepaut.cli.count.CountedClass.OwnFile;
import org.sepaut.cli.count.Counts;
import org.sepaut.cli.count.Figure;
import org.sepaut.cli.report.ClassColumn;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Column;
import org.sepaut.cli.table.Column.Role;
import org.sepaut.cli.table.Table;
import org.sepaut.construct.Variant;

/** The rows and columns of the two layouts of {@code count}'s table. */
final class CountColumns {
  /** A row of the layout for people: one figure of the line with some index in the grid. */
  record FigureRow(int index, CountedClass line, Figure figure) {}

  /** A row of the layout for scripts: the kind with some index, or for -1 the line's file. */
  record KindRow(int index, CountedClass line, int kind) {
    Optional<OwnFile> own() {
      return line.own().filter(file -> kind < 0);
    }
  }

  private final Counts counts;
  private final CountGrid grid;

  CountColumns(Counts counts) {
    this.counts = counts;
    grid = counts.grid();
  }

  /** Returns the layout for people, with a column for each kind. */
  List<Column<FigureRow>> sideBySide() {
    List<Column<FigureRow>> columns = new ArrayList<>();
    if (grid.hasFiles()) {
      columns.add(new Column<>("file", Role.SUBJECT, row -> name(row.line().own())));
      columns.add(new Column<>("verdict", Role.VERDICT, row -> verdict(row.line().own())));
    }
    for (ClassColumn parameter : parameters(Table.Form.TABLE)) {
      columns.add(parameter.in(Table.Form.TABLE, row -> parameter.of(row.line())));
    }
    if (grid.figures().size() > 1) {
      columns.add(
          figureNames(grid.figures().stream().allMatch(Figure::isSize) ? "size" : "measure"));
    }
    if (grid.hasFiles()) {
      columns.add(
          new Column<>("yours", Role.OWN_RESULT, row -> figure(row.line().own(), row.figure())));
    }
    for (Variant kind : grid.kinds()) {
      int at = grid.kinds().indexOf(kind);
      columns.add(result(kind, row -> cell(counts.get(row.index(), at, row.figure()))));
    }
    if (grid.lowerBound()) {
      columns.add(
          result(
              "lower bound",
              row -> cell(counts.lowerBound(row.index()).filter(bound -> row.figure().isSize()))));
    }
    return columns;
  }

  /** Returns the column that says which figure a row has. */
  static Column<FigureRow> figureNames(String heading) {
    return new Column<>(heading, Role.PARAMETER, row -> Cell.text(row.figure().toString()));
  }

  List<FigureRow> figureRows() {
    List<CountedClass> lines = grid.lines();
    Stream<Integer> order = IntStream.range(0, lines.size()).boxed();
    // Files take their places among the rows of a list.
    if (grid.hasFiles() && lines.get(0).own().isEmpty()) {
      order =
          order.sorted(
              Comparator.comparing(
                  lines::get,
                  Comparator.comparingInt(CountedClass::colours)
                      .thenComparingLong(CountedClass::bound)));
    }
    return order
        .flatMap(
            index ->
                grid.figures().stream()
                    .map(figure -> new FigureRow(index, lines.get(index), figure)))
        .toList();
  }

  /** Returns the layout for scripts, with a row for each kind. */
  List<Column<KindRow>> belowEachOther(Table.Form form) {
    List<Column<KindRow>> columns = new ArrayList<>();
    columns.add(
        new Column<>(
            "kind",
            Role.SUBJECT,
            row ->
                row.kind() < 0
                    ? name(row.own())
                    : Cell.text(grid.kinds().get(row.kind()).toString())));
    for (ClassColumn parameter : parameters(form)) {
      columns.add(parameter.in(form, row -> parameter.of(row.line())));
    }
    for (Figure figure : grid.figures()) {
      columns.add(
          result(
              figure,
              row ->
                  row.kind() < 0
                      ? figure(row.own(), figure)
                      : cell(counts.get(row.index(), row.kind(), figure))));
    }
    if (grid.lowerBound()) {
      columns.add(
          result(
              "lowerBound",
              row -> cell(counts.lowerBound(row.index()).filter(bound -> isBoundedBelow(row)))));
    }
    if (grid.hasFiles()) {
      columns.add(result("verdict", row -> verdict(row.own())));
    }
    if (grid.dependsOnUpdate()) {
      columns.add(
          result("update", row -> Cell.text(row.kind() < 0 ? "" : grid.update().toString())));
    }
    return columns;
  }

  /** The lower bound is for universal trees, so not for a file, nor for a kind that heeds -n. */
  private boolean isBoundedBelow(KindRow row) {
    return row.kind() >= 0
        && !(grid.kinds().get(row.kind()).countsAllVertices()
            && row.line().convention().games().vertices().isPresent());
  }

  List<KindRow> kindRows() {
    // The lines with a file come last, and have one row more.
    int kinds = grid.kinds().size();
    int files = (int) grid.lines().stream().filter(line -> line.own().isPresent()).count();
    int plain = grid.lines().size() - files;
    return Table.onDemand(
        plain * kinds + files * (kinds + 1),
        row -> {
          int rest = row - plain * kinds;
          int index = rest < 0 ? row / kinds : plain + rest / (kinds + 1);
          return new KindRow(
              index, grid.lines().get(index), rest < 0 ? row % kinds : rest % (kinds + 1) - 1);
        });
  }

  /**
   * With files, a table shows all bounds, and as much of the conventions as differs. Without, it
   * shows what the counts depend on.
   */
  private List<ClassColumn> parameters(Table.Form form) {
    List<CountedClass> lines = grid.lines();
    if (grid.hasFiles()) {
      return Stream.of(ClassColumn.values())
          .filter(
              column ->
                  column.isOfTheConvention()
                      ? column.varies(lines)
                      : lines.stream().anyMatch(line -> !column.of(line).isEmpty()))
          .toList();
    }
    boolean alsoAll =
        ClassColumn.VERTICES.varies(lines)
            || (form.isForPeople()
                && grid.countsAllVertices()
                && !ClassColumn.VERTICES.of(lines.get(0)).isEmpty());
    return Stream.of(
            ClassColumn.COLOURS,
            ClassColumn.of(lines.get(0).bounded()),
            alsoAll ? ClassColumn.VERTICES : ClassColumn.COLOURS)
        .distinct()
        .toList();
  }

  private static <R> Column<R> result(Object name, Function<R, Cell> cell) {
    return new Column<>(name.toString(), Role.RESULT, cell);
  }

  private static Cell name(Optional<OwnFile> own) {
    return Cell.text(own.map(OwnFile::name).orElse(""));
  }

  private static Cell verdict(Optional<OwnFile> own) {
    return Cell.text(own.map(file -> file.verdict().toString()).orElse(""));
  }

  private static Cell figure(Optional<OwnFile> own, Figure figure) {
    return cell(own.map(file -> file.figures().get(figure)));
  }

  private static Cell cell(Optional<BigInteger> count) {
    return count
        .map(figure -> figure.equals(Figure.NEVER) ? Cell.text("never") : Cell.count(figure))
        .orElse(Cell.EMPTY);
  }
}
