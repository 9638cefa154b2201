package org.sepaut.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Option.Group;
import org.sepaut.cli.load.Loader;
import org.sepaut.cli.load.Source;
import org.sepaut.cli.output.AutomatonOutput;
import org.sepaut.cli.output.Outputs;
import org.sepaut.cli.parse.Arguments;
import org.sepaut.cli.parse.ClassOptions;
import org.sepaut.cli.parse.OutputOptions;
import org.sepaut.cli.parse.SourceOptions;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Execution;

/** {@code sepaut build}. */
final class BuildCommand implements Command {

  @Override
  public Help help() {
    return new Help(
            "(-c C BOUND | FILE) [-o FILE]... [OPTION]...",
            """
            Writes an automaton, as HOA to standard output unless told otherwise. A file's ending picks
            its format, and may be followed by .gz or .bz2. Pictures need Graphviz.
            """
                + Help.TERMS,
            """
            sepaut build -k colour -c 6 -e 9 -o a.hoa -o a.csv -o a.graphml -o a.html
            sepaut build a.hoa --minimise --safety -o small.hoa.gz
            sepaut build -c 5 --lowest-colour 0 -n 8 --safety --accepts even -o textbook.hoa
            sepaut build -k tree -c 6 -e 3 --as-tree -o tree.tex
            """)
        .with(
            Option.UPDATE,
            "basic (default) or antagonistic, which makes a FILE monotone in the order of its"
                + " states");
  }

  @Override
  public Set<Option> options() {
    return Option.of(
        Set.of(Group.CLASS, Group.CONVENTION, Group.AUTOMATON, Group.FIGURES),
        Option.OUTPUT,
        Option.FORMAT,
        Option.NO_NAMES,
        Option.ENCODING,
        Option.PLAIN);
  }

  private record Request(Source source, AutomatonOutput output) {}

  private static Request parse(Arguments arguments) {
    Request request =
        new Request(SourceOptions.toBuild(arguments), OutputOptions.forAutomaton(arguments, true));
    if (!request.output().recordsClass()) {
      ClassOptions.noteIdleBounds(arguments, List.of(request.source()));
    }
    return request;
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    Request request = parse(arguments);
    AutomatonOutput output = request.output();
    try (Outputs outputs = new Outputs(console, execution)) {
      output.open(outputs, request.source().fileName());
      Loader loader = new Loader(console, execution).forWriting(output.formats(), output.style());
      output.write(loader.load(request.source(), console).automaton(), outputs);
    }
    return Status.DONE;
  }
}
