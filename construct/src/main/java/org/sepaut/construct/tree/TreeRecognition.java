package org.sepaut.construct.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.TransitionTable;

/**
 * Finds the tree of an automaton from its transitions alone, in linear time. Colour 2 leads from
 * each leaf to the next, and the highest even colour that does the same tells the gap between them.
 * The automaton is a tree's just if the tree with those gaps has all of its transitions.
 */
public final class TreeRecognition {
  /** The letter that leads from each leaf to the next. */
  private static final int NEXT = 2;

  private final TransitionTable table;

  /**
   * The states that repeating {@link #NEXT} visits, and then the first that is {@code won} or comes
   * again.
   */
  private final IntArrayList order = IntArrayList.of(0);

  private final BitSet visited = new BitSet();
  private final GapTree tree;

  private TreeRecognition(Automaton automaton, Execution execution) {
    table = TransitionTable.copyOf(automaton, execution);
    for (int state = 0; state != table.won() && !visited.get(state); state = order.topInt()) {
      visited.set(state);
      order.add(table.colours().contains(NEXT) ? table.successor(state, NEXT) : table.won());
    }
    int[] gaps = IntStream.range(0, order.size() - 2).map(this::gapAfter).toArray();
    tree =
        new GapTree(
            gaps, leaf -> table.name(order.getInt(leaf)), table.description(), table.convention());
  }

  public static boolean isTree(Automaton automaton, Execution execution) {
    return automaton instanceof GapTree
        || new TreeRecognition(automaton, execution).difference().isEmpty();
  }

  /**
   * Returns an automaton's tree, or throws an {@link IllegalArgumentException} that says why it has
   * none.
   */
  public static GapTree of(Automaton automaton, Execution execution) {
    if (automaton instanceof GapTree tree) {
      return tree;
    }
    TreeRecognition recognition = new TreeRecognition(automaton, execution);
    Optional<String> difference = recognition.difference();
    if (difference.isPresent()) {
      throw new IllegalArgumentException(
          "the automaton is not that of a tree: " + difference.get().replaceAll("\\p{Cc}", " "));
    }
    return recognition.tree;
  }

  private int gapAfter(int leaf) {
    int d = NEXT;
    while (d + 2 <= table.colours().highest()
        && table.successor(order.getInt(leaf), d + 2) == order.getInt(leaf + 1)) {
      d += 2;
    }
    return d / 2;
  }

  /** Says where the automaton does something that no tree does. */
  private Optional<String> difference() {
    if (table.won() == 0) {
      return Optional.of("it has no state that could be a leaf");
    }
    if (order.topInt() != table.won()) {
      return Optional.of(
          colour(NEXT)
              + " leads back to state "
              + table.name(order.topInt())
              + ", where a tree would go on to the next leaf");
    }
    if (order.size() < table.size()) {
      return Optional.of(
          "repeating "
              + colour(NEXT)
              + " visits every leaf of a tree, but not state "
              + table.name(visited.nextClearBit(0)));
    }
    int[] row = new int[table.colours().count()];
    for (int leaf = 0; leaf < tree.leaves(); leaf++) {
      tree.readRows(leaf, 1, row);
      for (int column = 0, d = table.colours().lowest(); column < row.length; column++, d++) {
        int target = table.successor(order.getInt(leaf), d);
        if (target != order.getInt(row[column])) {
          return Optional.of(
              "in state "
                  + table.name(order.getInt(leaf))
                  + ", "
                  + colour(d)
                  + " leads to "
                  + table.name(target)
                  + ", where a tree would go to "
                  + table.name(order.getInt(row[column])));
        }
      }
    }
    return Optional.empty();
  }

  private String colour(int letter) {
    return "colour " + table.convention().fromPaper(letter);
  }
}
