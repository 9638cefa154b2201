package org.sepaut.cli.check;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.report.Findings;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.source.GameFiles;
import org.sepaut.cli.source.Styling;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Parity;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.Counterexample;
import org.sepaut.verify.PgSolver;
import org.sepaut.verify.Search;
import org.sepaut.verify.Shard;
import org.sepaut.verify.Verdict;

/** Checks one automaton, with a full report and the counterexample's file. */
public final class SingleCheck {
  public static final List<Option> OPTIONS =
      Option.join(List.of(Option.JSON, Option.COUNTEREXAMPLE), Styling.OPTIONS);
  private static final double SECONDS_FOR_A_HINT = 2;

  private SingleCheck() {}

  @FunctionalInterface
  public interface Loader {
    Subject load() throws IOException;
  }

  public static Status run(
      Arguments arguments,
      AutomatonOptions source,
      Loader loader,
      Check check,
      Console console,
      Execution execution)
      throws IOException {
    GameFiles files = GameFiles.of(arguments, Option.COUNTEREXAMPLE, List.of());
    // A solver may be waiting for the game on standard output, and a script for JSON alone on the
    // other stream.
    boolean aside = files.names().contains(Console.STANDARD_STREAM);
    List<String> notes = aside && arguments.has(Option.JSON) ? console.hold() : List.of();
    try (Outputs outputs = new Outputs(console, execution)) {
      for (String name : files.names()) {
        source.openApart(outputs, name);
      }
      Subject subject = loader.load();
      Findings report = check.run(subject, console::note);
      if (report
              .counterexample()
              .filter(example -> report.verdict() == Verdict.FAILS || example.game().size() <= 2)
              .isPresent()
          && subject.isParityOpen()
          && passesAsMinParity(subject.automaton(), execution)) {
        console.note(
            "as min-parity it would pass all games of one and two vertices; if the lowest colour"
                + " decides, give --parity min");
      }
      for (String name :
          report.counterexample().isPresent() || aside ? List.<String>of() : files.names()) {
        if (Files.isRegularFile(Arguments.path(name))) {
          console.note("there is no counterexample, so " + name + " stays as it was");
        }
      }
      String text = arguments.has(Option.JSON) ? report.asJson(json -> {}, notes) : report.asText();
      if (aside) {
        console.printAside(text);
      } else {
        console.print(text);
      }
      if (!files.names().isEmpty() && report.counterexample().isPresent()) {
        Counterexample example = report.counterexample().get();
        files.write(
            () -> example.view(subject.run(example).names()),
            out -> PgSolver.write(example.game(), out),
            outputs,
            console,
            execution);
        if (!aside) {
          console.note("wrote the counterexample to " + files.names().get(0));
        }
      }
      return Status.of(report.verdict());
    }
  }

  private static boolean passesAsMinParity(Automaton automaton, Execution execution) {
    Convention max = automaton.convention();
    Convention min = max.withGames(max.games().withParity(Parity.MIN));
    if (automaton.colours().highest() == Colours.MAX) {
      return false;
    }
    Automaton other =
        TransitionTable.of(
                min.paperColours(),
                automaton.size(),
                (state, letter) -> automaton.successor(state, max.toPaper(min.fromPaper(letter))))
            .describedAs(automaton.description(), min);
    Search search = new Search(other, min.games(), Search.Method.STRATEGIES, execution);
    return search.estimate(2).seconds() <= SECONDS_FOR_A_HINT
        && search.run(2, Shard.WHOLE).verdict() == Verdict.SEPARATES;
  }
}
