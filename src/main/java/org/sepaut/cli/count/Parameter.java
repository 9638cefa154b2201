package org.sepaut.cli.count;

import java.util.List;
import java.util.stream.Stream;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Table;
import org.sepaut.construct.Convention;

/** The columns that say which class a row is for. */
enum Parameter {
  LOWEST("lowest", "lowestColour"),
  COLOURS("colours", "colours"),
  EVEN("even", "even"),
  ODD("odd", "odd"),
  VERTICES("vertices", "vertices"),
  CAPS("at most", "atMost"),
  PARITY("parity", "parity"),
  ACCEPTS("accepts", "accepts"),
  SHAPE("shape", "shape");

  private final String forPeople;
  private final String forScripts;

  Parameter(String forPeople, String forScripts) {
    this.forPeople = forPeople;
    this.forScripts = forScripts;
  }

  String heading(Table.Form form) {
    return form.isForPeople() ? forPeople : forScripts;
  }

  static Parameter of(Bounded bounded) {
    return bounded == Bounded.EVEN ? EVEN : bounded == Bounded.ODD ? ODD : VERTICES;
  }

  Cell of(Line line) {
    Convention convention = line.convention();
    return switch (this) {
      case LOWEST -> Cell.exact(convention.games().lowest());
      case COLOURS -> Cell.exact(line.colours());
      case EVEN -> Cell.exact(line.bound(Bounded.EVEN));
      case ODD -> Cell.exact(line.bound(Bounded.ODD));
      case VERTICES -> Cell.exact(line.bound(Bounded.VERTICES));
      case CAPS -> Cell.text(line.caps());
      case PARITY -> Cell.text(convention.games().parity().toString());
      case ACCEPTS -> Cell.text(convention.accepts().toString());
      case SHAPE -> Cell.text(Subject.shape(convention));
    };
  }

  boolean isOfTheConvention() {
    return this == LOWEST || this == PARITY || this == ACCEPTS || this == SHAPE;
  }

  boolean varies(List<Line> lines) {
    return lines.stream().map(this::of).distinct().limit(2).count() > 1;
  }

  /**
   * With files, a table shows all bounds, and as much of the conventions as differs. Without, it
   * shows what the counts depend on.
   */
  static List<Parameter> shown(Request request, Table.Form form) {
    List<Line> lines = request.lines;
    if (request.hasFiles()) {
      return Stream.of(values())
          .filter(
              column ->
                  column.isOfTheConvention()
                      ? column.varies(lines)
                      : lines.stream().anyMatch(line -> !column.of(line).isEmpty()))
          .toList();
    }
    boolean alsoAll =
        form.isForPeople() && request.countsAllVertices() && !VERTICES.of(lines.get(0)).isEmpty();
    return Stream.of(COLOURS, of(lines.get(0).bounded()), alsoAll ? VERTICES : COLOURS)
        .distinct()
        .toList();
  }
}
