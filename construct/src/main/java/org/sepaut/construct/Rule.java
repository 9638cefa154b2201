package org.sepaut.construct;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.sepaut.construct.derived.Exploration;

/**
 * Turns a construction that is given as a step function, on states of any type, into an {@link
 * Automaton}.
 */
public final class Rule {
  private Rule() {}

  /** Explores a rule with {@link Execution#defaults()}. */
  public static <S> TransitionTable explore(
      Convention convention, S initial, BiFunction<S, Integer, S> step, Predicate<S> isWon) {
    return explore(convention, initial, step, isWon, Execution.defaults());
  }

  /**
   * Returns the automaton of the states that a rule reaches. They are numbered breadth first, with
   * the lower of the user's colours first, and named by {@code toString}. It calls {@code step}
   * once for each state and colour, on the calling thread.
   *
   * @param <S> the states: values with {@code equals} and {@code hashCode}, such as records or
   *     lists, that nothing changes
   * @param convention the colours, and the games that the automaton is meant for
   * @param step takes a state and one of the user's colours, and returns the successor
   * @param isWon tells the states that stand for {@code won}; a safety automaton rejects there
   * @throws StateLimitException if it reaches more than {@link Execution#maxStates} states
   * @throws IllegalArgumentException if a state is null or an array, or {@code step} is seen to
   *     change one. A change is seen if it alters the {@code hashCode}. In the first thousand
   *     states it is also seen in {@code toString}, and in arrays within records and collections.
   *     Any other goes unnoticed, and gives a wrong automaton.
   */
  public static <S> TransitionTable explore(
      Convention convention,
      S initial,
      BiFunction<S, Integer, S> step,
      Predicate<S> isWon,
      Execution execution) {
    return new Exploration<>(convention, step, isWon, execution).from(initial, Optional.empty());
  }

  /** Explores a rule with an order, and with {@link Execution#defaults()}. */
  public static <S> TransitionTable explore(
      Convention convention,
      S initial,
      BiFunction<S, Integer, S> step,
      Predicate<S> isWon,
      Comparator<? super S> order) {
    return explore(convention, initial, step, isWon, order, Execution.defaults());
  }

  /**
   * Explores a rule, and numbers its states in an order, with {@code won} last. Progress measures
   * and {@link Derived#antagonistic} go by that order.
   *
   * @throws IllegalArgumentException also if two states tie, or one is below the initial state
   */
  public static <S> TransitionTable explore(
      Convention convention,
      S initial,
      BiFunction<S, Integer, S> step,
      Predicate<S> isWon,
      Comparator<? super S> order,
      Execution execution) {
    return new Exploration<>(convention, step, isWon, execution).from(initial, Optional.of(order));
  }
}
