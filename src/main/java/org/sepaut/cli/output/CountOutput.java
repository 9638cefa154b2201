package org.sepaut.cli.output;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sepaut.cli.args.FileNames;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.count.CountGrid;
import org.sepaut.cli.count.Counts;
import org.sepaut.cli.plot.Plot;
import org.sepaut.cli.report.count.CountPlot;
import org.sepaut.cli.report.count.CountTables;
import org.sepaut.cli.report.count.PaperTable;
import org.sepaut.cli.table.Table;
import org.sepaut.cli.table.Typeset;
import org.sepaut.cli.terminal.Status;

/**
 * The tables and plots of {@code count}.
 *
 * @param width the width that LaTeX should keep to, in points
 */
public record CountOutput(
    Map<String, Table.Form> tables, List<String> plots, double width, boolean isWidthGiven) {
  public List<String> names() {
    return Stream.concat(tables.keySet().stream(), plots.stream()).toList();
  }

  /**
   * Lays out the plot, if there is any, and refuses rows that make none before they are counted.
   */
  public Optional<CountPlot> planPlot(CountGrid grid, Notes notes) {
    Optional<CountPlot> plot =
        plots.stream().findAny().map(name -> new CountPlot(grid, notes::warn));
    plots.forEach(name -> Plot.checkLimits(name, plot.orElseThrow().points()));
    return plot;
  }

  public Status report(Counts counts, Optional<CountPlot> plot, Outputs outputs) {
    return writeEach(
        outputs,
        name -> {
          Table.Form form = tables.get(name);
          if (form == Table.Form.LATEX) {
            writeLatex(
                name, CountTables.of(counts, form).typeset(width, isWidthGiven, ""), outputs);
          } else if (form != null) {
            outputs.writeText(name, out -> CountTables.of(counts, form).write(form, out));
          } else if (Plot.isTex(name)) {
            writeLatex(name, plot.orElseThrow().of(counts).typeset(width), outputs);
          } else {
            outputs.write(name, out -> plot.orElseThrow().of(counts).draw(name, out));
          }
        });
  }

  public Status report(PaperTable table, Outputs outputs) {
    return writeEach(
        outputs,
        name -> {
          Table.Form form = Objects.requireNonNull(tables.get(name));
          if (form == Table.Form.LATEX) {
            writeLatex(name, table.typeset(width), outputs);
          } else {
            outputs.writeText(name, out -> table.write(form, out));
          }
        });
  }

  private Status writeEach(Outputs outputs, Outputs.ByName writer) {
    Status status = outputs.writeEach(names(), writer);
    List<String> files =
        names().stream().filter(name -> !name.equals(FileNames.STANDARD_STREAM)).toList();
    if (status == Status.DONE && !files.isEmpty()) {
      outputs.console.note("wrote " + String.join(", ", files));
    }
    return status;
  }

  private void writeLatex(String name, Typeset typeset, Outputs outputs) throws IOException {
    outputs.writeText(name, out -> out.write(typeset.text()));
    outputs.noteWidth(name, typeset.width(), width);
  }
}
