package org.sepaut.cli.command;

import org.sepaut.cli.args.Notes;
import org.sepaut.cli.load.LoadedAutomaton;
import org.sepaut.cli.report.verdict.VerdictReport;
import org.sepaut.construct.Execution;
import org.sepaut.verify.Search;
import org.sepaut.verify.Verdict;

/** Tells a user whose file fails that it may be meant for min-parity, which is never guessed. */
final class ParityHint {
  private ParityHint() {}

  static void offer(VerdictReport report, Execution execution, Notes notes) {
    boolean isSuspect =
        report
            .counterexample()
            .filter(example -> report.verdict() == Verdict.FAILS || example.game().size() <= 2)
            .isPresent();
    if (isSuspect && report.loaded().isParityOpen()) {
      offerMinParity(report.loaded(), execution, notes);
    }
  }

  /** The same for a command that has no counterexample at hand, and so looks for a small one. */
  static void offer(LoadedAutomaton file, Execution execution, Notes notes) {
    if (file.isParityOpen() && Search.failsOnTwoVertices(file.automaton(), execution)) {
      offerMinParity(file, execution, notes);
    }
  }

  private static void offerMinParity(LoadedAutomaton file, Execution execution, Notes notes) {
    if (Search.passesAsMinParity(file.automaton(), execution)) {
      notes.note(
          "as min-parity it would pass all games of one and two vertices; if the lowest colour"
              + " decides, give --parity min");
    }
  }
}
