package org.sepaut.verify;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Blueprint;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.StateLimitException;
import org.sepaut.verify.solve.FullBound;
import org.sepaut.verify.solve.GrowingBound;

/**
 * Solves parity games with separating automata: the update games of Dell'Erba and Schewe.
 *
 * <p>It takes the automata's separating on trust, so one that is declared for too small a class, or
 * for the other player, gets an {@link IllegalArgumentException}. {@link Trial} takes any
 * automaton.
 *
 * <p>Backward with a monotone automaton is value iteration. That also yields positional strategies,
 * which are verified before they are returned. Every other choice is a reachability game on a
 * product, and yields winners only. Either takes O(m s) time for m edges and s states.
 */
public final class Solver {
  /** Supplies the automata, for a game, for its dual, or for parts of either. */
  @FunctionalInterface
  public interface Automata {
    /** Returns an automaton that separates the games with these colours and even vertices. */
    Automaton build(Colours colours, long evenVertices);
  }

  private final Automata automata;
  private final Direction direction;
  private final Execution execution;

  /** Creates a solver. */
  public Solver(Automata automata, Direction direction, Execution execution) {
    this.automata = automata;
    this.direction = direction;
    this.execution = execution;
  }

  /**
   * Solves a game in one run, with the automaton for all of its even vertices.
   *
   * @throws LimitException if its automaton is too large
   * @throws IllegalStateException if the strategies are wrong, as they may be if an automaton does
   *     not separate
   */
  public Solution solve(ParityGame game) {
    return new Solution(
        game.arena(), new FullBound(automata, direction, execution).solve(game.arena()), 0);
  }

  /**
   * Solves a game component by component, with automata for the bounds 1, 3, 7 and so on, and for
   * both players in turn. Most games need no more than 3. The automata must accept every play that
   * Even wins, also in games past their bound, as all of sepaut's do.
   *
   * @throws LimitException if an automaton that is needed is too large; the message says how far it
   *     got
   * @throws IllegalStateException as {@link #solve} does
   */
  public Solution solveWithGrowingBound(ParityGame game) {
    return new Solution(
        game.arena(), new GrowingBound(game.arena(), automata, direction, execution).solve(), 0);
  }

  /**
   * Solves a game as {@code sepaut solve} does, with a growing bound. The automata may have any
   * number of states, since {@link Execution#maxStates} limits only what is stored of them.
   *
   * @param constructions the constructions to try in turn, each as a function of the class. The
   *     next is tried if one would have more states than can be numbered.
   */
  public static Solution solveWithGrowingBound(
      ParityGame game,
      List<? extends Function<Convention, ? extends Blueprint>> constructions,
      Direction direction,
      Execution execution) {
    Execution unlimited = execution.withMaxStates(Integer.MAX_VALUE);
    for (int index = 0; ; index++) {
      Automata automata = byBound(constructions.get(index), unlimited);
      try {
        return new Solution(
            game.arena(),
            new GrowingBound(game.arena(), automata, direction, execution).solve(),
            index);
      } catch (StateLimitException e) {
        if (!e.isPastEveryLimit() || index + 1 == constructions.size()) {
          throw e;
        }
      }
    }
  }

  /**
   * Solves a game as {@code sepaut solve --full-bound} does. Only forwards does the automaton read
   * whole plays of this very game, so only then is it built for the game's number of vertices too.
   */
  public static Solution solveWithFullBound(
      ParityGame game,
      Function<Convention, ? extends Blueprint> construction,
      Direction direction,
      Execution execution) {
    Automata automata =
        direction == Direction.FORWARD
            ? (colours, even) -> construction.apply(game.convention()).build(execution)
            : byBound(construction, execution);
    return new Solver(automata, direction, execution).solve(game);
  }

  /**
   * Solves a game as {@code sepaut solve --measures} does: by value iteration with the full bound,
   * so that the solution has a {@link Solution#measure} for each vertex.
   *
   * @throws NotMonotoneException if the automaton is not monotone
   */
  public static Solution solveWithMeasures(
      ParityGame game,
      Function<Convention, ? extends Blueprint> construction,
      Execution execution) {
    Automata automata = byBound(construction, execution);
    Automaton checked = automata.build(game.colours(), game.evenVertices());
    Monotonicity.require(checked);
    // Only the run for Even's strategy needs another automaton.
    Automata reusing =
        (colours, even) ->
            (colours.equals(game.colours()) && even == game.evenVertices())
                ? checked
                : automata.build(colours, even);
    return new Solver(reusing, Direction.BACKWARD, execution).solve(game);
  }

  private static Automata byBound(
      Function<Convention, ? extends Blueprint> construction, Execution execution) {
    return (colours, even) ->
        construction.apply(Convention.ofPaper(colours, OptionalLong.of(even))).build(execution);
  }
}
