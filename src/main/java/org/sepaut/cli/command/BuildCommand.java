package org.sepaut.cli.command;

import java.io.IOException;
import java.util.List;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.source.AutomatonFiles;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Execution;

/** {@code sepaut build}. */
final class BuildCommand implements Command {
  @Override
  public List<String> usage() {
    return List.of("(-c C BOUND | FILE) [-o FILE]... [OPTION]...");
  }

  @Override
  public String description() {
    return "Writes an automaton, as HOA to standard output unless told otherwise. A file's ending"
        + " picks its format: .hoa, .csv (a table), .nwk (a tree), .dot, .gv or .graphml,"
        + " each also with .gz or .bz2; .tex (TikZ); .svg, .png or .pdf through Graphviz; or"
        + " .html, a page to explore it in.\n"
        + AutomatonOptions.TERMS;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sepaut build -k colour -c 6 -e 9 -o a.hoa -o a.csv -o a.graphml -o a.html",
        "sepaut build a.hoa --minimise --safety -o small.hoa.gz",
        "sepaut build -c 5 --lowest-colour 0 -n 8 --safety --accepts even -o textbook.hoa",
        "sepaut build -k tree -c 6 -e 3 --as-tree -o tree.tex");
  }

  @Override
  public List<Option> options() {
    return Option.join(AutomatonOptions.OPTIONS, AutomatonFiles.OPTIONS);
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    AutomatonOptions source = AutomatonOptions.of(arguments);
    AutomatonFiles files = AutomatonFiles.of(arguments, List.of(Console.STANDARD_STREAM));
    try (Outputs outputs = new Outputs(console, execution)) {
      files.open(source, outputs);
      files.write(
          source.load(console, execution, files.formats(), files.style()).automaton(),
          outputs,
          console,
          execution);
    }
    return Status.DONE;
  }
}
