package org.sepaut.bench;

import java.math.BigInteger;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.Shard;
import org.sepaut.verify.search.AllGames;
import org.sepaut.verify.search.Labellings;
import org.sepaut.verify.search.SmallGame;
import org.sepaut.verify.search.Sweep;
import org.sepaut.verify.search.Tally;

/**
 * The baseline for the search by games: the same check on every labelling instead of the sorted
 * ones, on one thread.
 */
public final class EveryLabelling {
  private static final int COLOURS = 4;
  private static final int VERTICES = 4;

  private EveryLabelling() {}

  /** Checks all games of up to four vertices and four colours. */
  public static void main(String[] args) {
    Execution execution = Execution.defaults().withThreads(1);
    TransitionTable automaton =
        TransitionTable.copyOf(Construction.of(Kind.COLOUR, COLOURS, VERTICES).build(), execution);
    long games = 0;
    for (int size = 1; size <= VERTICES; size++) {
      games +=
          new Sweep(size)
              .run(
                  new AllGames(automaton, size, new Unsorted(size)),
                  Shard.WHOLE,
                  Tally.NOTHING,
                  execution)
              .games()
              .longValueExact();
    }
    if (games != 207_536_200) {
      throw new IllegalStateException("the baseline covered " + games + " games");
    }
  }

  private record Unsorted(int vertices) implements Labellings {
    @Override
    public BigInteger count() {
      return BigInteger.valueOf(2 * COLOURS).pow(vertices);
    }

    @Override
    public Labelling get(long index) {
      int[] colours = new int[vertices];
      long rest = index >>> vertices;
      for (int vertex = 0; vertex < vertices; vertex++, rest /= COLOURS) {
        colours[vertex] = 1 + (int) (rest % COLOURS);
      }
      return new Labelling(new SmallGame(colours, index & ((1L << vertices) - 1)), 1);
    }
  }
}
