package org.sepaut.verify.blocks;

import it.unimi.dsi.fastutil.ints.IntList;
import org.sepaut.verify.graph.Lasso;

/**
 * A row of vertices with its effect.
 *
 * @param cost what it spends of each bound
 * @param isClosed whether a play can end in it, which where Odd wins takes a loop at its end
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record EffectRow(Effect effect, int[] cost, boolean isClosed, IntList colours) {
  static IntList join(IntList first, IntList second) {
    return new Lasso(first, second).once();
  }
}
