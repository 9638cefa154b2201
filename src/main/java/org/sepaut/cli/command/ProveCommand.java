package org.sepaut.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.report.CheckReport;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Side;
import org.sepaut.verify.Player;
import org.sepaut.verify.Proof;
import org.sepaut.verify.Verdict;

/** {@code sepaut prove}. */
final class ProveCommand extends CheckCommand {
  @Override
  public String description() {
    return """
    Usage: sepaut prove (-c C BOUND | --automaton FILE) [OPTION]...
        Proves that the automaton separates every game within the bounds, such as all with at most E even
        vertices and any number of odd ones. BOUND is -e E, --odd O or -n N. Exits with 0 if it does,
        with 1 and a counterexample if not, and with 3 if undecided.
    """;
  }

  @Override
  public String examples() {
    return """
    sepaut prove -c 6 -e 9
    sepaut prove -k tree -c 8 -e 20 --json
    """;
  }

  @Override
  List<Option> ownOptions() {
    return List.of();
  }

  @Override
  Check prepare(Arguments arguments, Console console, Execution execution) {
    return automaton -> {
      Convention convention = automaton.convention();
      if (convention.bound().isEmpty()) {
        throw missingBound(automaton);
      }
      return report(Proof.attempt(automaton, convention.games(), execution), convention);
    };
  }

  private static String basis(Proof.Basis basis, Side target) {
    return switch (basis) {
      case CERTIFICATE -> "a certificate of both halves, checked by a separate routine";
      case ARRANGEMENTS ->
          "a checked certificate for "
              + Player.of(target)
              + "'s plays, and for "
              + Player.of(target.opponent())
              + "'s an exhaustive search of all arrangements of the "
              + target
              + " vertices";
      case FIRST_HALF -> "";
      case SEARCH -> "an exhaustive search of the whole class, and no certificate";
    };
  }

  private static CheckReport report(Proof proof, Convention convention) {
    String outcome = Subject.outcome(convention);
    Side target = convention.target();
    Map<String, String> lines = new LinkedHashMap<>();
    if (proof.shortestChain().isPresent()) {
      lines.put(
          "chain",
          "the shortest "
              + outcome
              + " "
              + target
              + " chain has length "
              + proof.shortestChain().getAsInt());
    } else if (proof.verdict() == Verdict.SEPARATES) {
      lines.put(
          "chain",
          "every "
              + outcome
              + " word has an "
              + target
              + " chain longer than "
              + (convention.chainBound().getAsLong() + 1));
    }
    proof.basis().ifPresent(basis -> lines.put("basis", basis(basis, target)));
    proof.obstacle().ifPresent(reason -> lines.put("reason", reason));
    return new CheckReport(
        proof.verdict(),
        convention.games(),
        lines,
        json -> {
          CheckReport.writeOptional(
              json, "shortestChain", proof.shortestChain().stream().asLongStream().findAny());
          if (proof.basis().isPresent()) {
            json.writeStringField("basis", proof.basis().get().toString());
          }
          if (proof.obstacle().isPresent()) {
            json.writeStringField("reason", proof.obstacle().get());
          }
        },
        proof.counterexample());
  }
}
