package org.sepaut.cli.report;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;
import org.sepaut.cli.table.Json;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.export.Format;
import org.sepaut.verify.Smallest;

/**
 * Puts the bounds on the smallest separator into words. The numbers include {@code won}.
 *
 * @param automaton the best that is known, unless that was too large to check
 * @param stop why the bounds have not met, if they have not
 */
public record SmallestReport(
    Construction kind,
    boolean weak,
    BigInteger atLeast,
    Optional<Automaton> automaton,
    String stop) {
  private static final int MAX_STATES_SHOWN = 200;

  private Convention convention() {
    return kind.convention();
  }

  private BigInteger best() {
    return automaton.map(found -> BigInteger.valueOf(found.size())).orElseGet(kind::stateCount);
  }

  public boolean isOptimal() {
    return atLeast.equals(best());
  }

  private BigInteger shown(BigInteger states) {
    return convention().safety() ? states.subtract(BigInteger.ONE) : states;
  }

  private boolean restsOnSolver() {
    return atLeast.compareTo(Smallest.knownBound(convention(), weak)) > 0;
  }

  private Optional<Automaton> tree() {
    try {
      return automaton
          .filter(found -> found.size() <= MAX_STATES_SHOWN)
          .map(found -> Derived.asTree(found, Execution.defaults()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  public String asText(GameClass games) throws IOException {
    String among =
        weak ? "among all deterministic separators" : "among strong deterministic separators";
    String head =
        ReportText.line(
                "smallest",
                (isOptimal() ? "" : shown(atLeast) + " to ") + shown(best()) + " states, " + among)
            + (isOptimal() ? "" : ReportText.line("stopped", stop))
            + ReportText.shape(convention())
            + ReportText.line("class", ReportText.games(games))
            + ReportText.line(
                "best kind", kind.kind() + ", with " + shown(kind.stateCount()) + " states")
            + ReportText.line(
                "enough",
                automaton.isPresent()
                    ? "an automaton with " + shown(best()) + " states is proved to separate"
                    : "the count of that kind, which was not built and checked here")
            + ReportText.line(
                "needed",
                "that none has fewer than "
                    + shown(atLeast)
                    + " rests on "
                    + (restsOnSolver()
                        ? "the SAT solver Sat4j; --cnf writes its formula"
                        : "a known lower bound, and no search"));
    Optional<Automaton> tree = tree();
    if (tree.isPresent()) {
      return head + ReportText.line("tree", ReportText.newick(tree.get()));
    }
    return head
        + (automaton.isPresent() && automaton.get().size() <= MAX_STATES_SHOWN
            ? "\n" + ReportText.written(automaton.get(), Format.CSV) + "\n"
            : "");
  }

  public String asJson(GameClass games) throws IOException {
    return Json.of(
        json -> {
          json.writeStartObject();
          json.writeNumberField("states", shown(best()));
          json.writeNumberField("atLeast", shown(atLeast));
          json.writeBooleanField("optimal", isOptimal());
          json.writeBooleanField("weak", weak);
          new ReportJson(json).shape(convention());
          new ReportJson(json).games(games);
          json.writeStringField("bestKind", kind.kind().toString());
          json.writeNumberField("bestKindStates", shown(kind.stateCount()));
          json.writeBooleanField("checked", automaton.isPresent());
          json.writeStringField("basis", restsOnSolver() ? "solver" : "bound");
          Optional<Automaton> tree = tree();
          json.writeStringField("tree", tree.isPresent() ? ReportText.newick(tree.get()) : null);
          json.writeEndObject();
        });
  }
}
