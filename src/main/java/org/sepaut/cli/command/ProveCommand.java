package org.sepaut.cli.command;

import java.util.List;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.report.LargestReport;
import org.sepaut.cli.report.ProofReport;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.verify.LargestBounds;
import org.sepaut.verify.Proof;

/** {@code sepaut prove}. */
final class ProveCommand extends CheckCommand {
  @Override
  public List<String> usage() {
    return List.of("-c C BOUND [OPTION]...", "FILE [BOUND] [OPTION]...");
  }

  @Override
  public String description() {
    return "Proves that the automaton separates every game within the bounds, such as all with at"
        + " most E even vertices and any number of odd ones. Exits with 0 if it does, with 1"
        + " and a counterexample if not, and with 3 if undecided. For a file without a bound"
        + " it finds the largest bounds.\n"
        + AutomatonOptions.TERMS;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sepaut prove -c 6 -e 9",
        "sepaut prove -k slim -c 8 -n 20 --json",
        "echo '((),(,),(,,,),());' | sepaut prove -");
  }

  @Override
  List<Option> ownOptions() {
    return List.of(Option.LARGEST);
  }

  @Override
  Check prepare(
      Arguments arguments, AutomatonOptions source, Console console, Execution execution) {
    boolean givesBound = AutomatonOptions.givesBound(arguments);
    return subject -> {
      Automaton automaton = subject.automaton();
      boolean isBounded = automaton.convention().bound().isPresent();
      if (arguments.has(Option.LARGEST) || (!isBounded && !givesBound)) {
        if (givesBound && source.isFile()) {
          console.note("--largest finds the bounds, and ignores those that are given");
        }
        return new LargestReport(subject, LargestBounds.of(automaton, execution));
      }
      if (!isBounded) {
        throw missingBound(automaton);
      }
      return new ProofReport(
              subject, Proof.attempt(automaton, automaton.convention().games(), execution))
          .findings();
    };
  }
}
