package org.sepaut.construct.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;

/** Finds the tree of an automaton, from its transitions alone. */
public final class TreeRecognition {
  /** The letter that leads from each leaf to the next. */
  private static final int NEXT = 2;

  private final TransitionTable table;

  private TreeRecognition(TransitionTable table) {
    this.table = table;
  }

  /** Throws an {@link IllegalArgumentException} with the reason, if it is no tree's. */
  public static GapTree of(Automaton automaton, Execution execution) {
    return automaton instanceof GapTree tree
        ? tree
        : new TreeRecognition(TransitionTable.copyOf(automaton, execution)).tree();
  }

  private GapTree tree() {
    int[] order = fromLeftToRight();
    int[] gaps = new int[order.length - 2];
    for (int leaf = 0; leaf < gaps.length; leaf++) {
      for (int d = NEXT;
          d <= table.colours().highest() && table.successor(order[leaf], d) == order[leaf + 1];
          d += 2) {
        gaps[leaf] = d / 2;
      }
    }
    GapTree tree =
        new GapTree(gaps, leaf -> table.name(order[leaf]), table.description(), table.convention());
    int[] row = new int[table.colours().count()];
    for (int leaf = 0; leaf < tree.leaves(); leaf++) {
      tree.readRows(leaf, 1, row);
      for (int column = 0, d = table.colours().lowest(); column < row.length; column++, d++) {
        int target = table.successor(order[leaf], d);
        if (target != order[row[column]]) {
          throw refusal(
              "in state "
                  + table.name(order[leaf])
                  + ", "
                  + colour(d)
                  + " leads to "
                  + table.name(target)
                  + ", where a tree would go to "
                  + table.name(order[row[column]]));
        }
      }
    }
    return tree;
  }

  /** Returns the states as leaves, and then {@code won}. */
  private int[] fromLeftToRight() {
    if (table.won() == 0) {
      throw refusal("it has no state that could be a leaf");
    }
    IntArrayList order = new IntArrayList(table.size());
    BitSet seen = new BitSet();
    for (int state = 0;
        state != table.won();
        state = table.colours().contains(NEXT) ? table.successor(state, NEXT) : table.won()) {
      if (seen.get(state)) {
        throw refusal(
            colour(NEXT)
                + " leads back to state "
                + table.name(state)
                + ", where a tree would go on to the next leaf");
      }
      seen.set(state);
      order.add(state);
    }
    if (order.size() < table.won()) {
      throw refusal(
          "repeating "
              + colour(NEXT)
              + " visits every leaf of a tree, but not state "
              + table.name(seen.nextClearBit(0)));
    }
    order.add(table.won());
    return order.toIntArray();
  }

  private String colour(int letter) {
    return "colour " + table.convention().fromPaper(letter);
  }

  private static IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(
        "the automaton is not that of a tree: " + reason.replaceAll("\\p{Cc}", " "));
  }
}
