package org.sepaut.verify.confirm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.Stream;

/**
 * A growing set of clauses, which tells what follows from them by unit propagation. Each clause is
 * watched by its first two literals, and is looked at only when one of those becomes false.
 * Variable {@code v} is coded as {@code 2v}, and its negation as {@code 2v + 1}.
 */
final class UnitPropagation {
  /** A clause is stored as the step at which it expires, its length, and its literals. */
  private static final int HEADER = 2;

  private final IntArrayList store = new IntArrayList();
  private final boolean[] isTrue;

  /**
   * By literal: pairs of a clause that it watches and another literal of that, which spares a look
   * at the clause while it is true.
   */
  private final IntArrayList[] watches;

  private final IntArrayList trail = new IntArrayList();
  private int step;
  private boolean isContradictory;

  UnitPropagation(int variables) {
    isTrue = new boolean[2 * variables + 2];
    watches = Stream.generate(IntArrayList::new).limit(isTrue.length).toArray(IntArrayList[]::new);
  }

  private static int code(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }

  /** Adds a clause, which is used for the steps below {@code expiry}. */
  void add(int[] clause, int expiry) {
    int start = store.size();
    store.add(expiry);
    store.add(0);
    int first = store.size();
    for (int literal : clause) {
      // False literals are left out, and so is a repeat of the first, so that the two watches
      // differ.
      if (!isTrue[code(literal) ^ 1]
          && (store.size() == first || store.getInt(first) != code(literal))) {
        store.add(code(literal));
      }
    }
    int length = store.size() - first;
    store.set(start + 1, length);
    if (length >= 2) {
      watch(store.getInt(first), start, store.getInt(first + 1));
      watch(store.getInt(first + 1), start, store.getInt(first));
    } else {
      int facts = trail.size();
      isContradictory |= length == 0 || !set(store.getInt(first)) || !propagate(facts);
    }
  }

  /**
   * Returns whether making all literals of a clause false leads to a conflict, at one step of a
   * proof.
   */
  boolean implies(int[] clause, int atStep) {
    step = atStep;
    int facts = trail.size();
    boolean conflict = isContradictory;
    for (int i = 0; i < clause.length && !conflict; i++) {
      conflict = !set(code(clause[i]) ^ 1);
    }
    conflict = conflict || !propagate(facts);
    while (trail.size() > facts) {
      isTrue[trail.popInt()] = false;
    }
    return conflict;
  }

  /** Draws all consequences of the trail from one index on. Returns false at a conflict. */
  private boolean propagate(int from) {
    for (int next = from; next < trail.size(); next++) {
      if (!visitWatchers(trail.getInt(next) ^ 1)) {
        return false;
      }
    }
    return true;
  }

  /** Makes a literal true, and returns false if it is false already. */
  private boolean set(int literal) {
    if (!isTrue[literal] && !isTrue[literal ^ 1]) {
      isTrue[literal] = true;
      trail.add(literal);
    }
    return isTrue[literal];
  }

  private void watch(int literal, int clause, int blocker) {
    watches[literal].add(clause);
    watches[literal].add(blocker);
  }

  /**
   * Moves the watches off a literal that has become false, or draws the consequences. Returns false
   * at a conflict.
   */
  private boolean visitWatchers(int literal) {
    int[] pairs = watches[literal].elements();
    int[] clauses = store.elements();
    int end = watches[literal].size();
    int kept = 0;
    boolean holds = true;
    for (int at = 0; at < end; at += 2) {
      int clause = pairs[at];
      int blocker = pairs[at + 1];
      if (holds && !isTrue[blocker]) {
        int first = clause + HEADER;
        blocker = clauses[first] ^ clauses[first + 1] ^ literal;
        if (clauses[clause] <= step
            || (!isTrue[blocker] && movesWatch(clauses, clause, literal, blocker))) {
          continue;
        }
        holds = set(blocker);
      }
      pairs[kept++] = clause;
      pairs[kept++] = blocker;
    }
    watches[literal].size(kept);
    return holds;
  }

  /**
   * Replaces a false watch by a further literal of its clause that is not false, if there is one.
   */
  private boolean movesWatch(int[] clauses, int clause, int falseWatch, int otherWatch) {
    int first = clause + HEADER;
    for (int at = first + 2; at < first + clauses[clause + 1]; at++) {
      int literal = clauses[at];
      if (!isTrue[literal ^ 1] && literal != otherWatch) {
        clauses[first] = otherWatch;
        clauses[first + 1] = literal;
        clauses[at] = falseWatch;
        watch(literal, clause, otherWatch);
        return true;
      }
    }
    return false;
  }
}
