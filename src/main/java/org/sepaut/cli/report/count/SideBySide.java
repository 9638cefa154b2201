package org.sepaut.cli.report.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepaut.cli.count.CountGrid;
import org.sepaut.cli.count.CountedClass;
import org.sepaut.cli.count.Counts;
import org.sepaut.cli.count.Figure;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Table;

/**
 * The table for people, with a column for each kind. Its first columns, the <i>keys</i>, say what a
 * row is about, and are known before anything is counted.
 */
final class SideBySide {
  static final String VERDICT = "verdict";
  static final String YOURS = "yours";
  private static final String FILE = "file";

  /** One figure of the line with some index in the grid. */
  record Row(int index, CountedClass line, Figure figure) {}

  private final CountGrid grid;
  private final List<ClassColumn> parameters;
  private final List<String> header = new ArrayList<>();
  private final int keys;

  SideBySide(CountGrid grid) {
    this.grid = grid;
    parameters = ClassColumn.shown(grid, Table.Form.TABLE);
    header.addAll(grid.hasFiles() ? List.of(FILE, VERDICT) : List.of());
    parameters.forEach(parameter -> header.add(parameter.heading(Table.Form.TABLE)));
    if (grid.figures().size() > 1) {
      header.add(grid.figures().stream().allMatch(Figure::isSize) ? "size" : "measure");
    }
    keys = header.size();
    header.addAll(grid.hasFiles() ? List.of(YOURS) : List.of());
    grid.kinds().forEach(kind -> header.add(kind.toString()));
    header.addAll(grid.lowerBound() ? List.of("lower bound") : List.of());
  }

  List<String> header() {
    return header;
  }

  int keys() {
    return keys;
  }

  boolean isOfAFile(int column) {
    return List.of(FILE, VERDICT, YOURS).contains(header.get(column));
  }

  List<Row> rows() {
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
                grid.figures().stream().map(figure -> new Row(index, lines.get(index), figure)))
        .toList();
  }

  List<Cell> keys(Row row) {
    List<Cell> cells = new ArrayList<>();
    if (grid.hasFiles()) {
      cells.add(Cell.text(row.line().own().map(CountedClass.OwnFile::name).orElse("")));
      cells.add(CountTables.verdict(row.line().own()));
    }
    parameters.forEach(parameter -> cells.add(parameter.of(row.line())));
    if (grid.figures().size() > 1) {
      cells.add(Cell.text(row.figure().toString()));
    }
    return cells;
  }

  List<Cell> cells(Row row, Counts counts) {
    List<Cell> cells = keys(row);
    if (grid.hasFiles()) {
      cells.add(CountTables.figure(row.line().own(), row.figure()));
    }
    for (int kind = 0; kind < grid.kinds().size(); kind++) {
      cells.add(CountTables.cell(counts.get(row.index(), kind, row.figure())));
    }
    if (grid.lowerBound()) {
      cells.add(
          row.figure().isSize() ? CountTables.cell(counts.lowerBound(row.index())) : Cell.EMPTY);
    }
    return cells;
  }

  Table of(Counts counts) {
    List<Row> rows = rows();
    return new Table(
        header, Table.onDemand(rows.size(), row -> cells(rows.get(row), counts)), keys);
  }
}
