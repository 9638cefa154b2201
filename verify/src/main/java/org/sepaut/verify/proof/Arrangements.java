package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;

/**
 * Decides whether an automaton accepts a play of a winning strategy of Odd, by trying every
 * arrangement of the even vertices in a {@link GapRow}. With {@code h} even colours and {@code e}
 * even vertices there are {@code h^e} rows. Each visits only the states that its plays reach, so a
 * small bound is settled however large the automaton is.
 */
public final class Arrangements {
  private final TransitionTable automaton;
  private final Bounds bounds;
  private final int[] letters;
  private final int[] evens;
  private final long baseBudget;
  private final long budget;

  /** The search may take {@code baseBudget} steps, and some more for each transition. */
  public Arrangements(
      TransitionTable automaton, Bounds bounds, long baseBudget, long budgetForATransition) {
    this.baseBudget = baseBudget;
    this.automaton = automaton;
    this.bounds = bounds;
    letters = bounds.letters();
    evens = Arrays.stream(letters).filter(colour -> colour % 2 == 0).toArray();
    budget = baseBudget + budgetForATransition * automaton.transitions();
  }

  /** Returns the most steps that {@link #search} can take. */
  public long mostSteps() {
    return (long)
        Math.min(
            (double) budget,
            StrictMath.pow(evens.length, (double) bounds.chain())
                * (bounds.chain() + 1.0)
                * automaton.transitions());
  }

  /**
   * Returns the verdict on the games that Odd wins. Returns nothing past the budget, or if the only
   * accepted words need more odd vertices than the class has. Shorter rows need no search, since
   * they read less than their continuations.
   */
  public Optional<Outcome> search() {
    if (bounds.chain() > baseBudget / GapRow.SETUP_STEPS) {
      return Optional.empty();
    }
    int[] gaps = new int[evens.length == 0 ? 0 : (int) bounds.chain()];
    Arrays.setAll(gaps, gap -> evens[evens.length - 1]);
    long left = budget;
    boolean acceptsSomeWord = false;
    do {
      GapRow row = new GapRow(gaps);
      Optional<IntList> word =
          keepsCaps(gaps) ? row.acceptedWord(automaton, letters, left) : Optional.empty();
      left -= row.work();
      Optional<WrongPlay> game = word.flatMap(found -> row.gameOf(found, bounds));
      if (game.isPresent()) {
        return game.map(Outcome::fails);
      }
      acceptsSomeWord |= word.isPresent();
    } while (left >= 0 && countDown(gaps));
    return left < 0 || acceptsSomeWord ? Optional.empty() : Optional.of(Outcome.HOLDS);
  }

  private boolean keepsCaps(int[] gaps) {
    Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
    return bounds.caps().isEmpty()
        || Arrays.stream(gaps).allMatch(gap -> uses.addTo(gap, 1) < bounds.most(gap));
  }

  /** Moves to the next row, and returns false after the last. */
  private boolean countDown(int[] gaps) {
    for (int i = gaps.length - 1; i >= 0; i--) {
      if (gaps[i] > evens[0]) {
        gaps[i] = evens[Arrays.binarySearch(evens, gaps[i]) - 1];
        return true;
      }
      gaps[i] = evens[evens.length - 1];
    }
    return false;
  }
}
