package org.sepaut.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sepaut.cli.load.LoadedAutomaton;
import org.sepaut.construct.Side;
import org.sepaut.verify.Search;
import org.sepaut.verify.SearchPlan;
import org.sepaut.verify.Verdict;

/**
 * Puts an exhaustive search of one class into words. Scripts rely on the size and the graphs of the
 * search by strategies, so JSON gives those even where blocks have covered more.
 */
public record SearchReport(LoadedAutomaton loaded, SearchPlan plan, Search.Result result) {
  public VerdictReport report() {
    return new ClassReport(
        loaded,
        result.verdict(),
        plan.games(),
        plan.spared().map(SearchPlan.Spared::games).orElse(plan.games()),
        lines(),
        this::writeFields,
        result.counterexample());
  }

  private Side target() {
    return loaded.convention().target();
  }

  private Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    if (plan.shard().count() > 1) {
      lines.put(
          "shard",
          plan.shard()
              + "; the class is separated only if all "
              + plan.shard().count()
              + " shards say so");
    }
    if (result.verdict() == Verdict.SEPARATES) {
      lines.put(
          "checked",
          plan.method() == Search.Method.GAMES
              ? result.games() + " games, in which Even wins " + result.evenWins() + " vertices"
              : result.cases() + " " + plan.method().cases());
    }
    if (result.verdict() == Verdict.SEPARATES && plan.missesTheBound()) {
      lines.put(
          "note",
          "no game this small has more than "
              + plan.games().bound(target()).getAsLong()
              + " "
              + target()
              + " vertices, so that bound is never reached; 'prove' covers it");
    }
    return lines;
  }

  private void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("method", plan.method().toString());
    json.writeStringField("shard", plan.shard().toString());
    if (plan.method() == Search.Method.GAMES) {
      json.writeNumberField("games", result.games());
      json.writeNumberField("evenWins", result.evenWins());
    } else if (plan.spared().isPresent()) {
      json.writeNumberField("graphs", plan.spared().get().graphs());
    } else {
      json.writeNumberField(
          plan.method() == Search.Method.BLOCKS ? "effects" : "graphs", result.cases());
    }
    json.writeBooleanField("wholeClass", plan.coversWholeClass());
  }
}
