package org.sepaut.cli.command;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Option.Group;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.load.LoadedAutomaton;
import org.sepaut.cli.load.Loader;
import org.sepaut.cli.load.Source;
import org.sepaut.cli.parse.Arguments;
import org.sepaut.cli.parse.ClassOptions;
import org.sepaut.cli.parse.Numbers;
import org.sepaut.cli.parse.SourceOptions;
import org.sepaut.cli.report.RunReport;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;

/** {@code sepaut run}. */
final class RunCommand implements Command {

  @Override
  public Help help() {
    return new Help(
        "(-c C BOUND | FILE) [OPTION]... COLOUR...",
        """
        Prints the state after each colour, with its value and the rule that fired, and whether the
        word is accepted. A kind is not built for this, so any size works.
        """
            + Help.TERMS,
        """
        sepaut run -c 6 -e 9 2 2 3 4 6
        sepaut run -k classic -c 1000 -e 10^15 998 2 2 999
        """);
  }

  @Override
  public Set<Option> options() {
    return Option.of(Set.of(Group.CLASS, Group.CONVENTION, Group.AUTOMATON));
  }

  /** The colours stay text, since a file has yet to tell their range. */
  private record Request(Source source, List<String> colours) {
    int[] word(Convention convention) {
      GameClass games = convention.games();
      return colours.stream()
          .mapToInt(
              text ->
                  (int)
                      Numbers.parse(
                          "each colour of the word", text, games.lowest(), games.highest()))
          .toArray();
    }

    /** Returns the kind, if its rules give the run without building it. */
    Optional<Construction> rules() {
      return source instanceof Source.Built kind
              && !kind.derivation().backward()
              && !kind.derivation().minimise()
          ? Optional.of(kind.construction())
          : Optional.empty();
    }
  }

  private static Request parse(Arguments arguments, Notes notes) {
    List<String> operands = arguments.operands(Integer.MAX_VALUE);
    int files =
        !operands.isEmpty()
                && !SourceOptions.namesFile(arguments)
                && !operands.get(0).matches("[\\d,^*\\s]*")
                && SourceOptions.isFile(operands.get(0))
            ? 1
            : 0;
    Source source = SourceOptions.one(arguments, operands.subList(0, files));
    List<String> colours =
        operands.stream()
            .skip(files)
            .flatMap(text -> Arrays.stream(text.split("[,\\s]+")))
            .filter(text -> !text.isEmpty())
            .toList();
    if (colours.isEmpty()) {
      throw new UsageException(
          "the word is missing: give its colours after the options, as in 2 2 3.");
    }
    for (String power :
        colours.stream().filter(text -> Numbers.withCarets(text).contains("^")).limit(1).toList()) {
      notes.note(
          "reading "
              + power
              + " as the one colour "
              + Numbers.parse("each colour of the word", power, 0, Colours.MAX)
              + "; to repeat a colour, write it out");
    }
    ClassOptions.noteIdleBounds(arguments, List.of(source));
    if (!source.derivation().minimise()) {
      arguments.noteIdle("a run visits only reachable states", Option.REACHABLE);
    }
    return new Request(source, colours);
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    Request request = parse(arguments, console);
    if (request.rules().isPresent()) {
      Construction kind = request.rules().get();
      int[] word = request.word(kind.convention());
      console.print(RunReport.ofKind(word, kind.run(word, execution), kind.convention()));
    } else {
      LoadedAutomaton loaded = new Loader(console, execution).load(request.source(), console);
      console.print(RunReport.ofTable(request.word(loaded.convention()), loaded));
    }
    return Status.DONE;
  }
}
