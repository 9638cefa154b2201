package org.sepaut.verify;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.LimitException;
import org.sepaut.verify.Search.Method;

/**
 * Asks whether an automaton separates its own class, as {@code sepaut verify} does. Start from
 * {@link Search#of}, as in {@code Search.of(automaton).upTo(6).run()}.
 *
 * <p>Unless a method or a shard is named, it searches exhaustively for some seconds, and then tries
 * to prove the rest of the class. With a method or a shard there is one search, and no proof. All
 * budgets count steps of work, so the answer is the same on every machine that has the memory.
 *
 * @param method the one search to make, or nothing to have the checks chosen
 * @param vertices the most vertices of a game, or nothing for the whole class. A named method other
 *     than blocks then covers a few seconds' worth.
 * @param shard the part to search, if the search is split
 * @param warnings is told in a sentence of each very long search, before it starts
 */
public record SearchRequest(
    Automaton automaton,
    Optional<Method> method,
    OptionalLong vertices,
    Optional<Shard> shard,
    Execution execution,
    Consumer<String> warnings) {
  /** Asks only about the games of up to so many vertices, and for a smallest counterexample. */
  public SearchRequest upTo(long most) {
    return new SearchRequest(automaton, method, OptionalLong.of(most), shard, execution, warnings);
  }

  /** Asks for one search by this method. */
  public SearchRequest by(Method named) {
    return new SearchRequest(automaton, Optional.of(named), vertices, shard, execution, warnings);
  }

  /** Uses these threads and reports progress there. */
  public SearchRequest with(Execution means) {
    return new SearchRequest(automaton, method, vertices, shard, means, warnings);
  }

  /**
   * Makes the checks.
   *
   * @throws LimitException if the memory is not enough for any answer, or for the whole search by a
   *     method that was named
   */
  public SearchAnswer run() {
    Verification verification = new Verification(this);
    verification.warnBeforeRunning();
    return verification.run();
  }

  /** Returns the class that is asked about. */
  GameClass games() {
    GameClass own = automaton.convention().games();
    return vertices.isPresent() ? own.withVertices(vertices.getAsLong()) : own;
  }
}
