package org.sepaut.construct.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sepaut.construct.Colours;

/**
 * A set of words with a measure of their length, as a small machine that starts with the memory 0.
 * Each {@code Delay} is for one such set.
 *
 * @param moves by memory, the ways to go on
 */
public record WordSet(int memories, IntFunction<List<Move>> moves) {
  /** Reading a colour, which adds 1 to the length if it {@code counts}. */
  public record Move(int colour, int memory, boolean counts) {}

  private static IntStream evens(Colours colours) {
    return IntStream.rangeClosed(1, colours.highest() / 2).map(half -> 2 * half);
  }

  /** Returns the words that repeat one even colour. The memory is half of that colour. */
  public static WordSet repetitions(Colours colours) {
    return new WordSet(
        colours.highest() / 2 + 1,
        memory ->
            (memory == 0 ? evens(colours) : IntStream.of(2 * memory))
                .mapToObj(colour -> new Move(colour, colour / 2, true))
                .toList());
  }

  public static WordSet ofEvenColours(Colours colours) {
    return new WordSet(
        1, memory -> evens(colours).mapToObj(colour -> new Move(colour, 0, true)).toList());
  }

  /**
   * All words, along with one of their chains. The memory is its last colour {@code d}, or once
   * that is outranked {@code d - 1} for the least {@code d} that can extend it. A colour that may
   * extend it is taken or passed over.
   */
  public static WordSet withChains(Colours colours) {
    int top = colours.highest() / 2 * 2;
    return new WordSet(
        top + 1,
        memory -> {
          List<Move> moves = new ArrayList<>();
          for (int colour = colours.lowest(); colour <= colours.highest(); colour++) {
            if (colour % 2 == 0 && (memory % 2 == 0 || colour > memory)) {
              moves.add(new Move(colour, colour, true));
            }
            int passed = memory == 0 || colour <= memory ? memory : (colour - 1) | 1;
            // A chain that no colour can extend gains nothing from going on.
            if (passed <= top) {
              moves.add(new Move(colour, passed, false));
            }
          }
          return moves;
        });
  }
}
