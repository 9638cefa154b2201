package org.sepaut.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Numbers;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.report.CheckReport;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.verify.Search;
import org.sepaut.verify.Shard;
import org.sepaut.verify.Verdict;

/** {@code sepaut verify}. */
final class VerifyCommand extends CheckCommand {
  /** The work on one core that decides the size, when none is given. */
  private static final double DEFAULT_SECONDS = 8;

  private static final double SECONDS_WORTH_A_WARNING = 600;

  @Override
  public List<String> usage() {
    return List.of("(-c C | FILE) [BOUND]... [OPTION]...");
  }

  @Override
  public String description() {
    return "Checks by exhaustive search that the automaton separates every game with at most N"
        + " vertices (by default, a few seconds' worth) that keeps to the other bounds."
        + " Exits with 0 if it does, and with 1 and a smallest counterexample if not.\n"
        + AutomatonOptions.TERMS;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sepaut verify -c 4 -e 3 --vertices 6",
        "sepaut verify -c 4 -e 3 --vertices 3 --method games --json");
  }

  @Override
  List<Option> ownOptions() {
    return List.of(Option.METHOD, Option.SHARD);
  }

  @Override
  Check prepare(
      Arguments arguments, AutomatonOptions source, Console console, Execution execution) {
    OptionalLong chosen = arguments.bound(Option.VERTICES, 1, Search.MAX_VERTICES);
    Search.Method method =
        arguments.choice(Option.METHOD, Search.Method.values()).orElse(Search.Method.STRATEGIES);
    Shard shard = arguments.text(Option.SHARD).map(VerifyCommand::parseShard).orElse(Shard.WHOLE);
    return subject -> {
      Automaton automaton = subject.automaton();
      GameClass games = automaton.convention().games();
      if (automaton.convention().bound().isEmpty()
          && games.even().isEmpty()
          && games.odd().isEmpty()) {
        throw missingBound(automaton);
      }
      Search search = new Search(automaton, games, method, execution);
      int vertices = (int) chosen.orElseGet(() -> search.verticesWithin(DEFAULT_SECONDS));
      if (chosen.isEmpty()) {
        console.note(
            "searching games of up to "
                + Spelling.vertices(vertices)
                + "; --vertices sets another size");
      }
      Search.Estimate estimate = search.estimate(vertices);
      double seconds =
          estimate.seconds()
              / shard.count()
              / Math.min(execution.threads(), Runtime.getRuntime().availableProcessors());
      if (seconds > SECONDS_WORTH_A_WARNING) {
        console.warn(
            "this search has "
                + estimate.cases()
                + " "
                + cases(method)
                + ", and "
                + (shard.count() > 1 ? "this shard " : "")
                + "will take roughly "
                + Spelling.duration(seconds)
                + " unless it fails early. Lower --vertices, or split it with --shard.");
      }
      return report(
          subject,
          search.run(vertices, shard),
          method,
          shard,
          automaton.convention().withGames(games.withVertices(vertices)));
    };
  }

  private static Shard parseShard(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length != 2) {
      throw new UsageException(Option.SHARD + " must be I/N, as in 2/8, not '" + text + "'.");
    }
    int count =
        (int) Numbers.parse("N in " + Option.SHARD + " I/N", parts[1], 1, Integer.MAX_VALUE);
    return new Shard(
        (int) Numbers.parse("I in " + Option.SHARD + " I/N", parts[0], 1, count), count);
  }

  private static String cases(Search.Method method) {
    return method == Search.Method.GAMES ? "games up to renaming" : "strategy graphs";
  }

  private static CheckReport report(
      Subject subject,
      Search.Result result,
      Search.Method method,
      Shard shard,
      Convention convention) {
    long vertices = convention.games().vertices().getAsLong();
    long counted = convention.games().bound(convention.target()).orElse(-1);
    boolean games = method == Search.Method.GAMES;
    Map<String, String> lines = new LinkedHashMap<>();
    if (shard.count() > 1) {
      lines.put(
          "shard",
          shard + "; the class is separated only if all " + shard.count() + " shards say so");
    }
    if (result.verdict() == Verdict.SEPARATES) {
      lines.put(
          "checked",
          games
              ? result.games() + " games, in which Even wins " + result.evenWins() + " vertices"
              : result.cases() + " " + cases(method));
      if (vertices <= counted) {
        lines.put(
            "note",
            "no game this small has more than "
                + counted
                + " "
                + convention.target()
                + " vertices, so that bound is never reached; 'prove' covers it");
      }
    }
    return new CheckReport(
        subject,
        result.verdict(),
        convention.games(),
        lines,
        json -> {
          json.writeStringField("method", method.toString());
          json.writeStringField("shard", shard.toString());
          if (games) {
            json.writeNumberField("games", result.games());
            json.writeNumberField("evenWins", result.evenWins());
          } else {
            json.writeNumberField("graphs", result.cases());
          }
        },
        result.counterexample());
  }
}
