package org.sepaut.cli.check;

import java.util.Optional;
import java.util.OptionalLong;
import org.sepaut.cli.report.Findings;
import org.sepaut.cli.report.SearchReport;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.text.phrase.Phrases;
import org.sepaut.verify.Search;
import org.sepaut.verify.Shard;
import org.sepaut.verify.Verdict;

/** One call of {@code verify}: it chooses the size and the method that the call leaves open. */
public record Verification(
    OptionalLong size,
    Optional<Search.Method> named,
    Optional<Shard> part,
    Console console,
    Execution execution) {
  /** The work on one core that decides the size, when none is given. */
  private static final double DEFAULT_SECONDS = 8;

  private static final double SECONDS_WORTH_A_WARNING = 600;

  /** Ten minutes on two cores. The real number of cores must not change what is printed. */
  private static final double SECONDS_FOR_BLOCKS = 2 * SECONDS_WORTH_A_WARNING;

  private static final double SECONDS_WORTH_A_NOTE = 20;
  private static final double SECONDS_FOR_A_FIRST_LOOK = 1;

  public Findings run(Subject subject) {
    if (named.equals(Optional.of(Search.Method.BLOCKS))) {
      return byBlocks(subject, search(subject, Search.Method.BLOCKS));
    }
    Search search = search(subject, method());
    if (size.orElse(0) > Search.MAX_VERTICES) {
      return insteadOfStrategies(
          subject, search, "strategies go up to " + Search.MAX_VERTICES + " vertices");
    }
    int vertices = (int) size.orElseGet(() -> search.verticesWithin(DEFAULT_SECONDS));
    if (size.isEmpty()) {
      console.note(
          "searching games of up to "
              + Phrases.vertices(vertices)
              + "; --vertices sets another size");
    }
    Search.Estimate estimate = search.estimate(vertices);
    boolean isFree = named.isEmpty() && part.isEmpty();
    if (estimate.seconds() > SECONDS_WORTH_A_NOTE && search.suitsBlocks()) {
      if (isFree && estimate.seconds() > SECONDS_FOR_BLOCKS) {
        return insteadOfStrategies(
            subject,
            search,
            "strategies would take roughly "
                + Phrases.duration(estimate.seconds())
                + " on one core");
      }
      console.note(
          "--method blocks covers the same games, and is usually far faster for an automaton this"
              + " small");
    }
    warnIfLong(estimate);
    SearchReport report = report(subject, vertices, search.run(vertices, shard()));
    if (isFree && size.isEmpty() && report.missesTheBound() && search.suitsBlocks()) {
      console.note(
          "--method blocks searches the whole class, and goes far further for an automaton this"
              + " small");
    }
    return report.findings();
  }

  private Search.Method method() {
    return named.orElse(Search.Method.STRATEGIES);
  }

  private Shard shard() {
    return part.orElse(Shard.WHOLE);
  }

  private Search search(Subject subject, Search.Method method) {
    return new Search(subject.automaton(), games(subject), method, execution);
  }

  private static GameClass games(Subject subject) {
    return subject.automaton().convention().games();
  }

  private SearchReport report(Subject subject, int vertices, Search.Result result) {
    return new SearchReport(
        subject, games(subject).withVertices(vertices), method(), shard(), result);
  }

  /** A small fault ends the search by strategies at once, however long all of it would take. */
  private Findings insteadOfStrategies(Subject subject, Search search, String reason) {
    Search.Result first = search.run(search.verticesWithin(SECONDS_FOR_A_FIRST_LOOK), Shard.WHOLE);
    if (first.verdict() == Verdict.FAILS) {
      return new SearchReport(subject, games(subject), method(), Shard.WHOLE, first).findings();
    }
    console.note(reason + ", so searching by blocks");
    return byBlocks(subject, search);
  }

  private static Findings byBlocks(Subject subject, Search search) {
    return new SearchReport(
            subject, games(subject), Search.Method.BLOCKS, Shard.WHOLE, search.runWholeClass())
        .findings();
  }

  private void warnIfLong(Search.Estimate estimate) {
    double seconds =
        estimate.seconds()
            / shard().count()
            / Math.min(execution.threads(), Runtime.getRuntime().availableProcessors());
    if (seconds > SECONDS_WORTH_A_WARNING) {
      console.warn(
          "this search has "
              + estimate.cases()
              + " "
              + SearchReport.cases(method())
              + ", and "
              + (shard().count() > 1 ? "this shard " : "")
              + "will take roughly "
              + Phrases.duration(seconds)
              + " unless it fails early. Lower --vertices, or split it with --shard.");
    }
  }
}
