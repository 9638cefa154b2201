package org.sepaut.cli.check;

import java.util.function.Consumer;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.report.Findings;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.source.ConventionOptions;
import org.sepaut.construct.Automaton;

/**
 * A check whose options are already known to be right. The class is that of the automaton's
 * convention.
 */
@FunctionalInterface
public interface Check {
  Findings run(Subject subject, Consumer<String> notes);

  /** Asks for the bound that a file has left open. */
  static UsageException missingBound(Automaton automaton) {
    return ConventionOptions.missingBound(
        automaton.convention(), ", and the file does not say how many vertices it is for");
  }
}
