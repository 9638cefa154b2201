package org.sepaut.verify.blocks;

import it.unimi.dsi.fastutil.ints.IntList;
import org.sepaut.verify.graph.Lasso;

/**
 * A row of vertices with its effect.
 *
 * @param cost what it spends of each bound
 * @param isClosed whether a play can end in it, which where Odd wins takes a loop at its end
 * @param colours those of its vertices; a merged row has none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record EffectRow(Effect effect, int[] cost, boolean isClosed, IntList colours) {
  /** A row whose effect is not stored yet. Its colours are in two parts, joined if it is kept. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Offer(Effect.Recipe recipe, int[] cost, boolean isClosed, IntList left, IntList right) {
    EffectRow with(Effect effect) {
      return new EffectRow(effect, cost, isClosed, new Lasso(left, right).once());
    }
  }

  /** Returns whether this row makes one with that effect, cost and ending redundant. */
  boolean subsumes(Effect otherEffect, int[] otherCost, boolean isOtherClosed) {
    return (isClosed || !isOtherClosed)
        && BoundCosts.isNoMore(cost, otherCost)
        && effect.covers(otherEffect);
  }
}
