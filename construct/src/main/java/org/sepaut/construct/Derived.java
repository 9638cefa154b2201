package org.sepaut.construct;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sepaut.construct.derived.BackwardSets;
import org.sepaut.construct.derived.Equivalence;
import org.sepaut.construct.family.AntagonisticAutomaton;
import org.sepaut.construct.table.Descriptions;
import org.sepaut.construct.tree.TreeRecognition;

/**
 * Automata made from other automata. Each is stored, and keeps {@code won} even where nothing leads
 * to it.
 */
public final class Derived {
  private Derived() {}

  /** Returns the reachable states in their old order. Takes linear time. */
  public static TransitionTable reachable(Automaton automaton, Execution execution) {
    return describe(
        reachablePart(TransitionTable.copyOf(automaton, execution)), automaton, "reachable");
  }

  /**
   * Returns the minimal automaton that accepts the same finite words. A class of states has the
   * name and place of its lowest reachable member. Takes O(c n log n) time, by Hopcroft's
   * algorithm.
   */
  public static TransitionTable minimised(Automaton automaton, Execution execution) {
    TransitionTable table = reachablePart(TransitionTable.copyOf(automaton, execution));
    return describe(quotient(table, Equivalence.lowestMembers(table)), automaton, "minimised");
  }

  /**
   * Returns the paper's antagonistic update of an automaton: each transition leads to the lowest
   * successor of its state and all higher ones. The result is {@linkplain Automaton#isMonotone
   * monotone} in the order of the states' numbers, but need not separate. Takes linear time.
   */
  public static TransitionTable antagonistic(Automaton automaton, Execution execution) {
    TransitionTable basic = TransitionTable.copyOf(automaton, execution);
    return AntagonisticAutomaton.stored(basic, execution)
        .withNames(basic.names())
        .describedAs(Descriptions.antagonistic(basic.description()), basic.convention());
  }

  /**
   * Returns the automaton that accepts as soon as the reverse of what it has read is accepted: the
   * paper's backward update game. Its states are sets of old states, numbered breadth first.
   *
   * @throws StateLimitException when the sets become too many, as they can unless the automaton is
   *     monotone
   */
  public static TransitionTable backward(Automaton automaton, Execution execution) {
    BackwardSets sets = new BackwardSets(TransitionTable.copyOf(automaton, execution), execution);
    sets.exploreAll();
    return describe(sets.table(), automaton, "backward");
  }

  /**
   * Returns as much of the {@link #backward} automaton as {@code explorer} asks for, which may be
   * far less than all. The explorer is given the successor function, starts at state 0, and sees
   * {@code won} as -1. In the result, a transition that it did not ask for stays where it is.
   *
   * @throws StateLimitException when even that part has too many states
   */
  public static TransitionTable backwardPart(
      Automaton automaton, Consumer<IntBinaryOperator> explorer, Execution execution) {
    BackwardSets sets = new BackwardSets(TransitionTable.copyOf(automaton, execution), execution);
    explorer.accept(sets::successor);
    return describe(sets.table(), automaton, "part of backward");
  }

  /**
   * Returns the same automaton with its states in the order of the leaves of its tree. It is stored
   * as that tree, and so is quick to write as one.
   *
   * @throws IllegalArgumentException with the reason, if it is not the automaton of a tree
   */
  public static Automaton asTree(Automaton automaton, Execution execution) {
    return TreeRecognition.of(automaton, execution);
  }

  /** Returns whether an automaton is that of a tree, so that {@link #asTree} succeeds. */
  public static boolean isTree(Automaton automaton, Execution execution) {
    return TreeRecognition.isTree(automaton, execution);
  }

  private static TransitionTable describe(TransitionTable result, Automaton source, String step) {
    return result.describedAs(source.description() + ", " + step, source.convention());
  }

  private static TransitionTable reachablePart(TransitionTable table) {
    int[] kept = new int[table.size()];
    Arrays.fill(kept, -1);
    kept[0] = 0;
    kept[table.won()] = table.won();
    IntArrayList pending = IntArrayList.of(0);
    while (!pending.isEmpty()) {
      int state = pending.popInt();
      for (int colour = table.colours().lowest(); colour <= table.colours().highest(); colour++) {
        int next = table.successor(state, colour);
        if (kept[next] < 0) {
          kept[next] = next;
          pending.push(next);
        }
      }
    }
    return quotient(table, kept);
  }

  /** Keeps the states that are their own representative, and leads each transition to one. */
  private static TransitionTable quotient(TransitionTable table, int[] representative) {
    int[] kept =
        IntStream.range(0, table.size()).filter(state -> representative[state] == state).toArray();
    if (kept.length == table.size()) {
      return table;
    }
    int[] number = new int[table.size()];
    for (int i = 0; i < kept.length; i++) {
      number[kept[i]] = i;
    }
    IntFunction<String> names = table.names();
    return TransitionTable.of(
            table.colours(),
            kept.length,
            (state, colour) -> number[representative[table.successor(kept[state], colour)]])
        .withNames(state -> names.apply(kept[state]));
  }
}
