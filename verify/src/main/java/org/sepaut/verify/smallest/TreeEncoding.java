package org.sepaut.verify.smallest;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.verify.blocks.WrongRow;
import org.sepaut.verify.graph.RowGraph;

/**
 * The trees with some number of leaves. Every tree accepts all of Even's plays, so only Odd's rows
 * count.
 *
 * <p>A tree's run is monotone, so of all runs on a row it is enough to know how far right they get.
 */
final class TreeEncoding implements Encoding {
  private final Formula formula;
  private final Convention convention;
  private final int leaves;
  private final int height;

  /**
   * {@code apart[t][p]}: the gap before leaf {@code p} is at least {@code 2t}. At both ends of the
   * tree it always is.
   */
  private final int[][] apart;

  private final Map<IntList, int[]> reachAfter = new HashMap<>();

  TreeEncoding(Formula formula, Convention convention, int states) {
    this.formula = formula;
    this.convention = convention;
    leaves = states - 1;
    height = convention.paperColours().highest() / 2;
    int always = formula.variable();
    formula.add(always);
    apart = new int[height + 2][leaves + 1];
    for (int p = 0; p <= leaves; p++) {
      for (int t = 1; t <= height + 1; t++) {
        apart[t][p] =
            t == 1 || p == 0 || p == leaves ? always : t > height ? -always : formula.variable();
        if (t > 2) {
          formula.implies(apart[t][p], apart[t - 1][p]);
        }
      }
    }
  }

  /**
   * Rows that start with the same whole blocks share those blocks' variables, and so what the
   * solver learns of them.
   */
  @Override
  public void exclude(WrongRow fault) {
    RowGraph row = fault.row();
    int[] reach = reachAfter.computeIfAbsent(IntList.of(), empty -> newPlace());
    for (int first = 0, end = 0; first < row.size(); first = end) {
      end = row.colour(first) % 2 == 0 ? first + 1 : row.endOfLoop(first);
      IntList prefix = IntList.of(Arrays.copyOf(row.colours(), end));
      int[] known = reachAfter.get(prefix);
      reach = known != null ? known : block(row, first, end, reach);
      reachAfter.put(prefix, reach);
    }
  }

  /**
   * Entry {@code p} says that the run can be at leaf {@code p} or further right. It is never past
   * the last.
   */
  private int[] newPlace() {
    int[] reach = formula.variables(leaves + 1);
    formula.add(reach[0]);
    formula.add(-reach[leaves]);
    for (int p = 1; p < leaves; p++) {
      formula.implies(reach[p + 1], reach[p]);
    }
    return reach;
  }

  /** Follows the run through some vertices, from the place before them to that after. */
  private int[] block(RowGraph row, int first, int end, int[] before) {
    int[][] reach = new int[end + 1][];
    for (int place = first; place <= end; place++) {
      reach[place] = place == first ? before : newPlace();
    }
    for (int vertex = first; vertex < end; vertex++) {
      int t = row.colour(vertex) / 2;
      if (row.colour(vertex) % 2 == 0) {
        moveRight(reach[vertex], t, reach[vertex + 1]);
      } else {
        skip(reach[vertex], reach[vertex + 1]);
        moveLeft(reach[row.endOfLoop(vertex)], t, reach[vertex + 1]);
      }
    }
    return reach[end];
  }

  /** Colour {@code 2t} goes to the next leaf, and on over all gaps below {@code 2t}. */
  private void moveRight(int[] from, int t, int[] to) {
    for (int p = 0; p < leaves; p++) {
      formula.implies(from[p], to[p + 1]);
      if (t > 1 && p + 1 < leaves) {
        formula.implies(to[p + 1], -apart[t][p + 1], to[p + 2]);
      }
    }
  }

  /** Colour {@code 2t + 1} goes back over no higher gap. */
  private void moveLeft(int[] from, int t, int[] to) {
    for (int p = 1; p < leaves; p++) {
      formula.implies(from[p], apart[t + 1][p], to[p]);
    }
  }

  private void skip(int[] from, int[] to) {
    for (int p = 1; p < leaves; p++) {
      formula.implies(from[p], to[p]);
    }
  }

  @Override
  public Automaton candidate() {
    int[] gaps =
        IntStream.range(1, leaves)
            .map(
                p ->
                    1
                        + (int)
                            IntStream.rangeClosed(2, height)
                                .filter(t -> formula.isTrue(apart[t][p]))
                                .count())
            .toArray();
    return StrongTree.withGaps(gaps, convention);
  }
}
