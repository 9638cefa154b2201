package org.sepaut.verify.blocks;

import it.unimi.dsi.fastutil.ints.IntList;
import org.sepaut.verify.graph.Lasso;

/**
 * A row of vertices that the search keeps, with all that it needs to build longer rows from it.
 *
 * @param effect what a path through the row can do to the automaton
 * @param cost for each bound of the class, how many of the row's vertices count towards it
 * @param isClosed whether a play can end in the row. Where Odd wins, that takes a loop at the end.
 *     Where Even wins, an effect can go wrong only inside a loop, so the empty row counts too.
 * @param colours the colours of the vertices in order, from which a counterexample is made; empty
 *     for a merged row, which stands for many
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record EffectRow(Effect effect, int[] cost, boolean isClosed, IntList colours) {
  /**
   * A candidate for a {@link RowAntichain}. Most candidates are dropped, so the effect is still a
   * recipe, and the colours are still the two parts that the row was put together from.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Offer(Effect.Recipe recipe, int[] cost, boolean isClosed, IntList left, IntList right) {
    EffectRow with(Effect effect) {
      return new EffectRow(effect, cost, isClosed, new Lasso(left, right).once());
    }
  }

  /**
   * Returns whether this row can replace another in any counterexample. It can if it leads to all
   * the states that the other does, costs no more, and is closed if the other is.
   */
  boolean subsumes(Effect otherEffect, int[] otherCost, boolean isOtherClosed) {
    return (isClosed || !isOtherClosed)
        && BoundCosts.isNoMore(cost, otherCost)
        && effect.covers(otherEffect);
  }
}
