package org.sepaut.verify.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.verify.Direction;
import org.sepaut.verify.Solution;
import org.sepaut.verify.game.PaperGame;
import org.sepaut.verify.product.CachedTransitions;
import org.sepaut.verify.product.ProductGame;

/**
 * One solved update game of Dell'Erba and Schewe: where Even forces {@code won}, with one
 * automaton. Odd wins everywhere else, whatever bound the automaton is for.
 *
 * @param oddMove Odd's winning move at each of her vertices, if the game was solved by value
 *     iteration
 * @param measures the progress measure, likewise
 */
public record UpdateGame(
    IntPredicate evenForcesWon,
    Optional<IntUnaryOperator> oddMove,
    Optional<IntFunction<Solution.Measure>> measures,
    Solution.Work work) {
  static final String NO_MOVES = "the product game yields no positional strategies";

  /** A safety automaton has no state {@code won}; that stands for a missing edge. */
  private static String measureName(Automaton automaton, int state) {
    return automaton.convention().safety() && state == automaton.won()
        ? "rejected"
        : automaton.name(state);
  }

  public static UpdateGame run(
      PaperGame game, CachedTransitions steps, Direction direction, Execution execution) {
    Automaton automaton = steps.automaton();
    if (direction == Direction.BACKWARD && steps.isMonotone()) {
      ValueIteration values = new ValueIteration(game, steps, execution);
      return new UpdateGame(
          values::evenWins,
          Optional.of(values::oddMove),
          Optional.of(
              vertex ->
                  new Solution.Measure(
                      automaton.convention().fromPaper(game.colour(vertex)),
                      values.measure(vertex),
                      measureName(automaton, values.measure(vertex)))),
          new Solution.Work(automaton.size(), values.lifts(), Solution.Unit.LIFTS));
    }
    steps.requireRoomForAllStates();
    if (direction == Direction.FORWARD) {
      return of(product(game, steps, automaton.won(), execution), automaton);
    }
    // The whole backward automaton would be far larger than what the plays ask for.
    List<ProductGame> solved = new ArrayList<>();
    Automaton part =
        Derived.backwardPart(
            automaton, sets -> solved.add(product(game, sets, -1, execution)), execution);
    return of(solved.get(0), part);
  }

  private static ProductGame product(
      PaperGame game, IntBinaryOperator steps, int won, Execution execution) {
    return new ProductGame(game.edges(), game::colour, game::isEvens, steps, won, execution);
  }

  private static UpdateGame of(ProductGame product, Automaton automaton) {
    return new UpdateGame(
        product::evenWins,
        Optional.empty(),
        Optional.empty(),
        new Solution.Work(automaton.size(), product.nodes(), Solution.Unit.PRODUCT_STATES));
  }
}
