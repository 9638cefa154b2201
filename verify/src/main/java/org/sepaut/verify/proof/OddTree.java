package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.sepaut.construct.scc.Components;
import org.sepaut.verify.game.Arena;

/**
 * The tree of a graph that Odd wins: the row of gaps, one for each even vertex, that reads all of
 * its plays. The components follow each other as their edges allow, and within one the highest
 * colour, which is odd, only leads back to its start.
 */
public final class OddTree {
  private OddTree() {}

  /** Returns the gaps as heights, which are half their colours. */
  public static int[] gapsOf(Arena game) {
    IntArrayList gaps = new IntArrayList();
    int[] index = new int[game.size()];
    Deque<int[]> parts =
        new ArrayDeque<>(List.<int[]>of(IntStream.range(0, game.size()).toArray()));
    while (!parts.isEmpty()) {
      int[] part = parts.pop();
      List<int[]> components = new Components(game.edges().restrictedTo(part, index)).members(part);
      long top = Arrays.stream(part).mapToLong(game::priority).max().orElse(1);
      if (components.size() > 1) {
        components.forEach(parts::push);
      } else if (top % 2 == 0) {
        gaps.add((int) top / 2);
      } else if (part.length > 1) {
        parts.push(Arrays.stream(part).filter(vertex -> game.priority(vertex) < top).toArray());
      }
    }
    return gaps.toIntArray();
  }
}
