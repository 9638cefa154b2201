package org.sepaut.verify.smallest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;
import org.sepaut.construct.scc.Components;
import org.sepaut.construct.table.Descriptions;
import org.sepaut.construct.tree.GapTree;
import org.sepaut.verify.graph.Adjacency;

/**
 * Turns a strong separator into a tree that separates the same games and is no larger. Under the
 * colours up to {@code 2t}, the components of a node of height {@code t} are its children, in the
 * order of the transitions.
 *
 * <p>Source of the argument: W. Czerwiński et al., <i>Universal trees grow inside separating
 * automata</i>, arXiv:1807.10546.
 */
public final class StrongTree {
  private final TransitionTable automaton;
  private final IntArrayList gaps = new IntArrayList();

  private StrongTree(TransitionTable automaton) {
    this.automaton = automaton;
  }

  static Automaton withGaps(int[] gaps, Convention convention) {
    return new GapTree(
        gaps,
        leaf -> "",
        "tree found by search, "
            + Descriptions.parameters(
                convention, convention.games().bound(convention.target()).isEmpty()),
        convention);
  }

  public static Automaton of(Automaton strong, Execution execution) {
    StrongTree tree = new StrongTree(Derived.reachable(strong, execution));
    tree.split(IntStream.range(0, tree.automaton.won()).toArray(), strong.colours().highest() / 2);
    return withGaps(tree.gaps.toIntArray(), strong.convention());
  }

  private void split(int[] states, int height) {
    if (states.length == 1) {
      return;
    }
    int[] sorted = Arrays.stream(states).sorted().toArray();
    int[][] successors =
        Arrays.stream(sorted)
            .mapToObj(
                state ->
                    IntStream.rangeClosed(automaton.colours().lowest(), 2 * height)
                        .map(
                            colour ->
                                Arrays.binarySearch(sorted, automaton.successor(state, colour)))
                        .filter(index -> index >= 0)
                        .toArray())
            .toArray(int[][]::new);
    List<int[]> children = new Components(Adjacency.of(successors)).members(sorted);
    for (int child = children.size() - 1; child >= 0; child--) {
      // Colour 1 alone can hold states together, and they are then one leaf.
      if (height > 1) {
        split(children.get(child), height - 1);
      }
      if (child > 0) {
        gaps.add(height);
      }
    }
  }
}
