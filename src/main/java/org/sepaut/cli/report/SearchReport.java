package org.sepaut.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Side;
import org.sepaut.verify.Search;
import org.sepaut.verify.Shard;
import org.sepaut.verify.Verdict;

/** Puts an exhaustive search of one class into words. */
public record SearchReport(
    Subject subject, GameClass games, Search.Method method, Shard shard, Search.Result result) {
  /** Returns what a method counts. */
  public static String cases(Search.Method method) {
    return switch (method) {
      case GAMES -> "games up to renaming";
      case STRATEGIES -> "strategy graphs";
      case BLOCKS -> "effects of blocks";
    };
  }

  public Findings findings() {
    return new CheckReport(
        subject, result.verdict(), games, lines(), this::writeFields, result.counterexample());
  }

  /** Returns whether the games are too small to have more vertices than the automaton counts. */
  public boolean missesTheBound() {
    return result.verdict() == Verdict.SEPARATES
        && games.vertices().orElse(Long.MAX_VALUE) <= games.bound(target()).orElse(-1);
  }

  private Side target() {
    return subject.automaton().convention().target();
  }

  private Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    if (shard.count() > 1) {
      lines.put(
          "shard",
          shard + "; the class is separated only if all " + shard.count() + " shards say so");
    }
    if (result.verdict() == Verdict.SEPARATES) {
      lines.put(
          "checked",
          method == Search.Method.GAMES
              ? result.games() + " games, in which Even wins " + result.evenWins() + " vertices"
              : result.cases() + " " + cases(method));
    }
    if (missesTheBound()) {
      lines.put(
          "note",
          "no game this small has more than "
              + games.bound(target()).getAsLong()
              + " "
              + target()
              + " vertices, so that bound is never reached; 'prove' covers it");
    }
    return lines;
  }

  private void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("method", method.toString());
    json.writeStringField("shard", shard.toString());
    if (method == Search.Method.GAMES) {
      json.writeNumberField("games", result.games());
      json.writeNumberField("evenWins", result.evenWins());
    } else {
      json.writeNumberField(method == Search.Method.BLOCKS ? "effects" : "graphs", result.cases());
    }
  }
}
