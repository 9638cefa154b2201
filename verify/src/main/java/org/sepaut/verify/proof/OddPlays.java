package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.antichains.Chains;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.graph.Lasso;

/**
 * The half of the proof that no play of a winning strategy of Odd is accepted, for an automaton
 * that accepts a word with only short even chains. Such a word need not be a play of a game in the
 * class, so this looks for one among the {@link GapRow}s that the word suggests. That finds faults
 * at bounds which no exhaustive search reaches.
 */
public final class OddPlays {
  private final TransitionTable automaton;
  private final Bounds bounds;
  private final int[] letters;
  private final long budgetForAWord;
  private long budget;

  /** The class must have an odd colour. The search near each word takes at most so many steps. */
  public OddPlays(TransitionTable automaton, Bounds bounds, long budgetForAWord) {
    this.budgetForAWord = budgetForAWord;
    this.automaton = automaton;
    this.bounds = bounds;
    letters = bounds.letters();
  }

  /** Tries the accepted words that are at hand, each as a game of its own. */
  public Optional<WrongPlay> plainGame(IntList suspect) {
    IntList cheapest = new CheapWords(automaton, 0, letters).wordTo(automaton.won());
    return gameOf(cheapest)
        .or(() -> gameOf(suspect))
        .or(
            () ->
                Chains.repetition(automaton, (int) Math.min(bounds.chain(), automaton.won()))
                    .flatMap(this::gameOf));
  }

  /**
   * Looks for a game near each accepted word in {@code suspects}. Without one, the outcome is
   * undecided and names the last of them.
   */
  public Outcome check(List<IntList> suspects) {
    for (IntList suspect : suspects) {
      Optional<WrongPlay> game = gameOf(suspect).or(() -> near(WordRows.of(suspect)));
      if (game.isPresent()) {
        return Outcome.fails(game.get());
      }
    }
    return Outcome.undecided(new Lasso(suspects.get(suspects.size() - 1), IntList.of()));
  }

  private Optional<WrongPlay> gameOf(IntList word) {
    return gameOf(WordRows.of(word), word);
  }

  private Optional<WrongPlay> gameOf(IntList row, IntList word) {
    return new GapRow(row.toIntArray()).gameOf(word, bounds);
  }

  private Optional<IntList> acceptedWord(int[] gaps) {
    GapRow row = new GapRow(gaps);
    Optional<IntList> word = row.acceptedWord(automaton, letters, budget);
    budget -= row.work();
    return word;
  }

  /**
   * Shortens a row that reads an accepted word but has too many gaps. It walks among the neighbours
   * that still read one, and starts afresh from each that is shorter.
   */
  private Optional<WrongPlay> near(IntList first) {
    budget = budgetForAWord;
    Set<IntList> seen = new HashSet<>(Set.of(first));
    Deque<IntList> rows = new ArrayDeque<>(List.of(first));
    while (!rows.isEmpty() && budget > 0) {
      IntList row = rows.remove();
      for (Iterator<IntList> others = neighbours(row); others.hasNext() && budget > 0; ) {
        IntList other = others.next();
        budget -= row.size();
        Optional<IntList> word =
            seen.add(other) ? acceptedWord(other.toIntArray()) : Optional.empty();
        if (word.isEmpty()) {
          continue;
        }
        Optional<WrongPlay> game = gameOf(other, word.get()).or(() -> gameOf(word.get()));
        if (game.isPresent()) {
          return game;
        }
        if (other.size() < row.size()) {
          rows.clear();
          rows.add(other);
          break;
        }
        rows.add(other);
      }
    }
    return Optional.empty();
  }

  /** A change to a row, at one of its gaps. */
  private interface Change {
    void apply(IntList row, int gap);
  }

  /** Returns the rows with one gap dropped, given another even colour, or swapped with the next. */
  private Iterator<IntList> neighbours(IntList row) {
    Change drop = IntList::removeInt;
    Change swap = (other, gap) -> Collections.swap(other, gap, Math.min(gap + 1, other.size() - 1));
    List<Change> changes = new ArrayList<>(List.of(drop));
    for (int colour : letters) {
      changes.add(colour % 2 == 0 ? (other, gap) -> other.set(gap, colour) : swap);
    }
    // One at a time, since a long row has too many to hold.
    return LongStream.range(0, (long) changes.size() * row.size())
        .<IntList>mapToObj(
            index -> {
              IntList other = new IntArrayList(row);
              changes.get((int) (index / row.size())).apply(other, (int) (index % row.size()));
              return other;
            })
        .iterator();
  }
}
