package org.sepaut.cli.report.count;

import java.util.List;
import java.util.Optional;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.count.ColumnChoice;
import org.sepaut.cli.count.CountGrid;
import org.sepaut.cli.count.Counts;
import org.sepaut.cli.count.Figure;
import org.sepaut.cli.table.Table;

/** Lays out {@link Counts}. Rows are made as they are written. */
public final class CountTables {
  /** Past this, lines would wrap and columns be lost, so the kinds go below each other. */
  private static final int MAX_LINE_LENGTH = 180;

  private final CountGrid grid;
  private final CountColumns layouts;
  private final Optional<ChosenColumns> chosen;

  /** Checks that any {@code columns} make a table, before the counts are worked out. */
  public CountTables(Counts counts, List<ColumnChoice> columns, Notes notes) {
    grid = counts.grid();
    layouts = new CountColumns(counts);
    chosen =
        columns.isEmpty()
            ? Optional.empty()
            : Optional.of(new ChosenColumns(grid, layouts, columns, notes));
  }

  public Table of(Table.Form form) {
    if (!form.isForPeople()) {
      return Table.of(layouts.belowEachOther(form), layouts.kindRows());
    }
    Table table =
        chosen
            .map(ChosenColumns::table)
            .orElseGet(() -> Table.of(layouts.sideBySide(), layouts.figureRows()));
    if (chosen.isEmpty() && table.textWidth() > MAX_LINE_LENGTH) {
      return Table.of(layouts.belowEachOther(form), layouts.kindRows());
    }
    return grid.dependsOnUpdate()
        ? table.withFootnote("The kinds have the " + grid.update() + " update.")
        : table;
  }

  /** Names the figure, if a table for people would not say that it has no numbers of states. */
  public void noteUnnamedFigure(Notes notes) {
    Figure figure = grid.figures().get(0);
    if (grid.figures().size() == 1
        && figure != Figure.STATES
        && chosen.filter(ChosenColumns::namesFigure).isEmpty()) {
      notes.note(
          "the table shows "
              + figure.meaning
              + "; --columns takes 'measure' for a column that says so");
    }
  }
}
