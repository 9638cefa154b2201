package org.sepaut.cli.command;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.count.CountPlot;
import org.sepaut.cli.count.CountTables;
import org.sepaut.cli.count.Counts;
import org.sepaut.cli.count.PaperTable;
import org.sepaut.cli.count.Request;
import org.sepaut.cli.plot.Plot;
import org.sepaut.cli.source.FileSource;
import org.sepaut.cli.source.Width;
import org.sepaut.cli.table.Table;
import org.sepaut.cli.table.Typeset;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Execution;

/** {@code sepaut count}. */
final class CountCommand implements Command {
  @Override
  public List<String> usage() {
    return List.of(
        "[-k KIND,...] -c LIST (-e LIST | --odd LIST | -n LIST) [OPTION]...",
        "[-k KIND,...] FILE... [OPTION]...",
        "--paper-table 1|2");
  }

  @Override
  public String description() {
    return "Prints exact numbers of states, won included unless --safety is given, without building"
        + " anything. A LIST has numbers and ranges: 4,6,8 or 1..16, or 2^3..2^15 for the"
        + " powers of two between.\n"
        + "With --delay it tells by which length every word is accepted: loop for one even"
        + " colour repeated, clique for even colours only, and chain for any word, by its"
        + " longest even chain.\n"
        + "Each FILE (HOA, a CSV table or a Newick tree) gets a row beside the kinds, with"
        + " its verdict: at the bound that is given as a single value, else at that of its"
        + " header, else at the largest that is proved.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sepaut count -c 10 -e 2^3..2^10 -o table.tex --plot plot.tex",
        "sepaut count -k colour,tree -c 4,6 -e 8 --measure --lower-bound --format csv",
        "sepaut count -k concise,colour -c 8 -e 15 --delay",
        "echo '((,,),(,,),(,,));' | sepaut count -k tree --tree -");
  }

  @Override
  public List<Option> options() {
    return Option.join(
        Request.OPTIONS,
        List.of(
            Option.TABLE_OUTPUTS,
            Option.TABLE_FORMAT,
            Option.PLOT,
            Option.WIDTH,
            Option.PAPER_TABLE,
            Option.MAX_STATES));
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    Map<String, Table.Form> tables = tables(arguments);
    Optional<PaperTable> paperTable = arguments.choice(Option.PAPER_TABLE, PaperTable.values());
    if (paperTable.isPresent()) {
      arguments.operands(0);
      arguments.forbid(
          "does not go with --paper-table", Option.join(Request.OPTIONS, List.of(Option.PLOT)));
    }
    List<FileSource> files = FileSource.allExisting(arguments);
    List<String> plots = arguments.distinct(Option.PLOT, List.of());
    List<String> names = new ArrayList<>(tables.keySet());
    for (String plot : plots) {
      Plot.checkName(plot);
      if (tables.containsKey(plot)) {
        throw new UsageException(plot + " is named for both the table and the plot.");
      }
      names.add(plot);
    }
    Width width =
        Width.of(
            arguments,
            tables.containsValue(Table.Form.LATEX) || plots.stream().anyMatch(Plot::isTex));
    try (Outputs outputs = new Outputs(console, execution)) {
      for (String name : names) {
        outputs.open(name);
        for (FileSource file : files) {
          outputs.openApartFrom(file.name(), name);
        }
      }
      Writing writing = new Writing(tables, width, outputs, console);
      if (paperTable.isPresent()) {
        writing.tables(paperTable.get()::write, () -> paperTable.get().typeset(width.points()));
      } else {
        compare(new Request(arguments, files, console, execution), plots, writing, execution);
      }
      outputs.commit();
    }
    names.remove(Console.STANDARD_STREAM);
    if (!names.isEmpty()) {
      console.note("wrote " + String.join(", ", names));
    }
    return Status.DONE;
  }

  private static void compare(
      Request request, List<String> plots, Writing writing, Execution execution)
      throws IOException {
    Optional<CountPlot> plot =
        plots.stream().findAny().map(name -> new CountPlot(request, writing.console()::warn));
    plots.forEach(name -> Plot.checkLimits(name, plot.orElseThrow().points()));
    Counts counts = new Counts(request, execution, writing.console()::warn);
    writing.tables(
        (form, out) -> CountTables.of(counts, form).write(form, out),
        () ->
            CountTables.of(counts, Table.Form.LATEX)
                .typeset(writing.width().points(), writing.width().isGiven(), ""));
    for (String name : plots) {
      writing.plot(name, plot.orElseThrow().of(counts));
    }
  }

  private interface Content {
    void write(Table.Form form, Writer out) throws IOException;
  }

  private record Writing(
      Map<String, Table.Form> forms, Width width, Outputs outputs, Console console) {
    void tables(Content content, Supplier<Typeset> latex) throws IOException {
      for (Map.Entry<String, Table.Form> table : forms.entrySet()) {
        if (table.getValue() == Table.Form.LATEX) {
          latex(table.getKey(), latex.get());
        } else {
          outputs.writeText(table.getKey(), out -> content.write(table.getValue(), out));
        }
      }
    }

    void plot(String name, Plot plot) throws IOException {
      if (Plot.isTex(name)) {
        latex(name, plot.typeset(width.points()));
      } else {
        outputs.write(name, out -> plot.draw(name, out));
      }
    }

    private void latex(String name, Typeset typeset) throws IOException {
      outputs.writeText(name, out -> out.write(typeset.text()));
      width.check(name, typeset.width(), console);
    }
  }

  private static Map<String, Table.Form> tables(Arguments arguments) {
    Optional<Table.Form> chosen =
        arguments.format(Option.TABLE_FORMAT, Table.Form.values(), Table.Form::ofEnding);
    Map<String, Table.Form> tables = new LinkedHashMap<>();
    for (String name : arguments.distinct(Option.TABLE_OUTPUTS, List.of(Console.STANDARD_STREAM))) {
      Optional<Table.Form> form = chosen.or(() -> Table.Form.ofEnding(Outputs.ending(name)));
      if (form.isEmpty() && !Outputs.isStream(name)) {
        throw new UsageException(
            Option.TABLE_OUTPUTS
                + " "
                + name
                + " does not end in .txt, .csv, .json, .tex or .md. Rename it, or give --format;"
                + " --plot draws.");
      }
      tables.put(name, form.orElse(Table.Form.TABLE));
    }
    return tables;
  }
}
