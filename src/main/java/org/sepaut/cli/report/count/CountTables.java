package org.sepaut.cli.report.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.count.ColumnChoice;
import org.sepaut.cli.count.CountGrid;
import org.sepaut.cli.count.CountedClass;
import org.sepaut.cli.count.Counts;
import org.sepaut.cli.count.Figure;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Table;

/** Lays out {@link Counts}. Rows are made as they are written. */
public final class CountTables {
  /** Past this, lines would wrap and columns be lost, so the kinds go below each other. */
  private static final int MAX_LINE_LENGTH = 180;

  private final CountGrid grid;
  private final Optional<ChosenColumns> chosen;

  /** Checks that any {@code columns} make a table, before anything is counted. */
  public CountTables(CountGrid grid, List<ColumnChoice> columns, Notes notes) {
    this.grid = grid;
    chosen =
        columns.isEmpty() ? Optional.empty() : Optional.of(new ChosenColumns(grid, columns, notes));
  }

  public Table of(Counts counts, Table.Form form) {
    if (!form.isForPeople()) {
      return rowForEachKind(counts, form);
    }
    Table table =
        chosen.map(columns -> columns.of(counts)).orElseGet(() -> new SideBySide(grid).of(counts));
    if (chosen.isEmpty() && table.textWidth() > MAX_LINE_LENGTH) {
      return rowForEachKind(counts, form);
    }
    return grid.dependsOnUpdate()
        ? table.withFootnote("The kinds have the " + grid.update() + " update.")
        : table;
  }

  private Table rowForEachKind(Counts counts, Table.Form form) {
    List<ClassColumn> parameters = ClassColumn.shown(grid, form);
    List<String> header = new ArrayList<>(List.of("kind"));
    parameters.forEach(parameter -> header.add(parameter.heading(form)));
    int keys = header.size();
    grid.figures().forEach(measure -> header.add(measure.toString()));
    if (grid.lowerBound()) {
      header.add("lowerBound");
    }
    if (grid.hasFiles()) {
      header.add("verdict");
    }
    if (grid.dependsOnUpdate()) {
      header.add("update");
    }
    // The lines with a file come last, and have one row more.
    int kinds = grid.kinds().size();
    int files = (int) grid.lines().stream().filter(line -> line.own().isPresent()).count();
    int plain = grid.lines().size() - files;
    return new Table(
        header,
        Table.onDemand(
            plain * kinds + files * (kinds + 1),
            row -> {
              int rest = row - plain * kinds;
              return rest < 0
                  ? recordOf(counts, parameters, row / kinds, row % kinds)
                  : recordOf(
                      counts, parameters, plain + rest / (kinds + 1), rest % (kinds + 1) - 1);
            }),
        keys);
  }

  /** Returns the row of one kind in one class, or for the kind -1 that of the class's file. */
  private List<Cell> recordOf(Counts counts, List<ClassColumn> parameters, int index, int kind) {
    CountedClass line = grid.lines().get(index);
    Optional<CountedClass.OwnFile> own = line.own().filter(file -> kind < 0);
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.text(own.isPresent() ? own.get().name() : grid.kinds().get(kind).toString()));
    parameters.forEach(parameter -> cells.add(parameter.of(line)));
    for (Figure measure : grid.figures()) {
      cells.add(own.isPresent() ? figure(own, measure) : cell(counts.get(index, kind, measure)));
    }
    if (grid.lowerBound()) {
      boolean applies =
          kind >= 0
              && !(grid.kinds().get(kind).countsAllVertices()
                  && line.convention().games().vertices().isPresent());
      cells.add(applies ? cell(counts.lowerBound(index)) : Cell.EMPTY);
    }
    if (grid.hasFiles()) {
      cells.add(verdict(own));
    }
    if (grid.dependsOnUpdate()) {
      cells.add(own.isPresent() ? Cell.EMPTY : Cell.text(grid.update().toString()));
    }
    return cells;
  }

  static Cell figure(Optional<CountedClass.OwnFile> own, Figure measure) {
    return cell(own.map(file -> file.figures().get(measure)));
  }

  static Cell verdict(Optional<CountedClass.OwnFile> own) {
    return Cell.text(own.map(file -> file.verdict().toString()).orElse(""));
  }

  static Cell cell(Optional<BigInteger> count) {
    return count
        .map(figure -> figure.equals(Figure.NEVER) ? Cell.text("never") : Cell.count(figure))
        .orElse(Cell.EMPTY);
  }
}
