package org.sepaut.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Side;
import org.sepaut.verify.Search.Method;

/**
 * A {@link SearchRequest} that is run once, when the first part of its answer is needed.
 *
 * @deprecated Use {@link Search#of}, whose {@code run} returns the whole {@link SearchAnswer}.
 */
@Deprecated(since = "0.8.0")
public final class SearchPlan {
  /**
   * A search by strategies that was not needed, because blocks have covered all of it.
   *
   * @param games the class up to the size that it would have taken
   * @param graphs the strategy graphs of that class
   */
  public record Spared(GameClass games, BigInteger graphs) {}

  private final List<String> warnings = new ArrayList<>();
  private final SearchRequest request;
  private final Verification verification;
  private @Nullable SearchAnswer answer;

  /** Takes the components of a {@link SearchRequest}, and searches nothing yet. */
  public SearchPlan(
      Automaton automaton,
      Optional<Method> named,
      OptionalLong vertices,
      Optional<Shard> part,
      Execution execution) {
    request = new SearchRequest(automaton, named, vertices, part, execution, warnings::add);
    verification = new Verification(request);
    verification.warnBeforeRunning();
  }

  private synchronized SearchAnswer answer() {
    if (answer == null) {
      answer = verification.run();
    }
    return answer;
  }

  /** Runs the request, once, and returns its {@link SearchAnswer#result}. */
  public Search.Result run() {
    return answer().result();
  }

  /** Returns the {@link SearchAnswer#method}. Without a method or a shard it runs the request. */
  public Method method() {
    return verification.isOneSearch()
        ? request.method().orElse(Method.STRATEGIES)
        : answer().method();
  }

  /** Returns the class that the result is for. Without a method or a shard it runs the request. */
  public GameClass games() {
    if (verification.isOneSearch()) {
      return verification.gamesOfOneSearch();
    }
    return answer()
        .byStrategies()
        .filter(part -> method() == Method.STRATEGIES && !answer().proved())
        .map(SearchAnswer.Part::games)
        .orElse(answer().games());
  }

  /** Returns the part of the class that is searched. */
  public Shard shard() {
    return request.shard().orElse(Shard.WHOLE);
  }

  /** Runs the request, and returns {@link SearchAnswer#wholeClass}. */
  public boolean coversWholeClass() {
    return answer().wholeClass();
  }

  /** Runs the request, and returns its {@link SearchAnswer#shortfall}. */
  public Optional<String> shortfall() {
    return answer().shortfall();
  }

  /** Runs the request, and returns {@link SearchAnswer#byStrategies} if blocks have covered it. */
  public Optional<Spared> spared() {
    return answer()
        .byStrategies()
        .filter(part -> method() == Method.BLOCKS)
        .map(part -> new Spared(part.games(), part.graphs()));
  }

  /** Returns an empty list, since no choice that is made before the run needs a note. */
  public List<String> notes() {
    return List.of();
  }

  /**
   * Returns a sentence for each very long search. Without a method or a shard, only the run shows
   * whether one is needed, so the list is empty before it.
   */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns whether the games are too small to have more vertices than the automaton counts. */
  public boolean missesTheBound() {
    Side target = request.automaton().convention().target();
    return games().vertices().orElse(Long.MAX_VALUE) <= games().bound(target).orElse(-1);
  }

  /** Returns false, since the request tries blocks itself. */
  public boolean wouldGoFurtherByBlocks() {
    return false;
  }
}
