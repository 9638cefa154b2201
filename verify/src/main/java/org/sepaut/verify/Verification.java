package org.sepaut.verify;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.LimitException;
import org.sepaut.text.phrase.Phrases;
import org.sepaut.verify.Search.Method;
import org.sepaut.verify.plan.Budget;
import org.sepaut.verify.plan.Findings;
import org.sepaut.verify.plan.LongSearchWarnings;
import org.sepaut.verify.plan.Plan;
import org.sepaut.verify.plan.Steps;

/** Gives a {@link SearchRequest} its plan or its one search, and makes an answer of the result. */
final class Verification {
  private final SearchRequest request;
  private final GameClass asked;
  private final Method method;
  private final Shard shard;
  private final Search search;
  private final LongSearchWarnings warnings;

  Verification(SearchRequest request) {
    this(request, new Steps(request.automaton(), request.execution()));
  }

  Verification(SearchRequest request, Steps steps) {
    this.request = request;
    asked = request.games();
    method = request.method().orElse(Method.STRATEGIES);
    shard = request.shard().orElse(Shard.WHOLE);
    search = new Search(steps, request.automaton(), asked, method);
    warnings = new LongSearchWarnings(request.warnings(), request.execution());
  }

  boolean isOneSearch() {
    return request.method().isPresent() || request.shard().isPresent();
  }

  SearchAnswer run() {
    if (isOneSearch()) {
      return method == Method.BLOCKS ? byBlocks() : bySweep();
    }
    Plan plan = isSizeGiven() ? search.plans.verifyUpToASize(warnings) : search.plans.verify();
    Findings found = plan.take(Findings.nothingOn(search.bounds));
    if (found.verdict() == Verdict.UNDECIDED && found.covered() == 0) {
      throw new LimitException(found.stop().orElseThrow());
    }
    return answer(found);
  }

  private boolean isSizeGiven() {
    return request.vertices().isPresent();
  }

  /** Returns the size that strategies or games go up to: the given one, or a few seconds' worth. */
  private int size() {
    return isSizeGiven()
        ? (int) Math.min(Integer.MAX_VALUE, request.vertices().getAsLong())
        : search.verticesWithin(search.plans.steps().seconds(Budget.WAIT));
  }

  /** Returns the games that the one search is for. */
  GameClass gamesOfOneSearch() {
    return method == Method.BLOCKS ? asked : asked.withVertices(size());
  }

  /** Warns if the one search will be long. A plan warns by itself, when it gets that far. */
  void warnBeforeRunning() {
    if (isOneSearch() && method != Method.BLOCKS) {
      warnings.before(method, search.estimate(size()), shard, "--method blocks");
    }
  }

  /** Blocks cannot be split, so the first shard has all games and the others have none. */
  private SearchAnswer byBlocks() {
    return shard.index() == 1
        ? answer(search.byBlocks(search.bounds))
        : answer(search.result(0, Optional.empty()), Long.MAX_VALUE);
  }

  private SearchAnswer bySweep() {
    int size = size();
    return answer(search.run(size, shard), size);
  }

  /** Returns the answer of one search that went up to so many vertices, unless it failed before. */
  private SearchAnswer answer(Search.Result result, long vertices) {
    boolean fails = result.verdict() == Verdict.FAILS;
    boolean isShort = !fails && vertices < search.bounds.vertices();
    return new SearchAnswer(
        result,
        method,
        shard,
        gamesOfOneSearch(),
        fails || (!isShort && shard.count() == 1),
        searched(vertices),
        false,
        fails && shard.count() == 1,
        Optional.empty(),
        Optional.of(onlyUpTo(vertices) + "; 'prove' covers the rest").filter(text -> isShort));
  }

  private SearchAnswer answer(Findings found) {
    boolean isOpen = found.verdict() == Verdict.UNDECIDED;
    return new SearchAnswer(
        search.result(found),
        isOneSearch() ? method : found.search().method(),
        shard,
        isOpen ? asked.withVertices(found.covered()) : asked,
        found.fails() || (!isOpen && shard.count() == 1),
        searched(found.search().vertices()),
        !found.fails() && found.covered() > found.search().vertices(),
        found.fails() && found.leavesNothing(),
        isOneSearch() ? Optional.empty() : byStrategies(found),
        shortfall(found));
  }

  private OptionalLong searched(long vertices) {
    if (shard.count() > 1) {
      return OptionalLong.of(0);
    }
    return vertices >= search.bounds.vertices() ? asked.vertices() : OptionalLong.of(vertices);
  }

  private Optional<SearchAnswer.Part> byStrategies(Findings found) {
    Findings.Searched furthest = found.search();
    if (found.fails() && furthest.method() != Method.STRATEGIES) {
      return Optional.empty();
    }
    int size = size();
    if (found.fails()) {
      return found
          .counterexample()
          .filter(play -> play.game().size() <= size)
          .map(
              play ->
                  new SearchAnswer.Part(
                      asked.withVertices(size), BigInteger.valueOf(furthest.cases())));
    }
    if (isSizeGiven()
        && (furthest.vertices() < size
            || size > Search.MAX_VERTICES
            || search.plans.needsBlocks(search.bounds))) {
      return Optional.empty();
    }
    int vertices = (int) (found.leavesNothing() ? size : Math.min(size, found.covered()));
    return Optional.of(
        new SearchAnswer.Part(asked.withVertices(vertices), search.estimate(vertices).cases()));
  }

  private Optional<String> shortfall(Findings found) {
    if (found.leavesNothing() || (found.fails() && !isSizeGiven())) {
      return Optional.empty();
    }
    if (found.fails()) {
      return Optional.of(
          "this counterexample may not be a smallest one, since only the games of up to "
              + Phrases.vertices(found.covered())
              + " are known to be separated");
    }
    return Optional.of(
        onlyUpTo(found.covered())
            + ": "
            + (found.certificates().isPresent() ? "the rest has no certificate, and " : "")
            + found.stop().orElseThrow().replaceFirst("\\.$", "")
            + ". If it is time that ran out, use 'prove', which goes on for longer, or a smaller"
            + " class");
  }

  private static String onlyUpTo(long vertices) {
    return "only the games of up to "
        + Phrases.vertices(vertices)
        + " were checked, which is not the whole class";
  }
}
