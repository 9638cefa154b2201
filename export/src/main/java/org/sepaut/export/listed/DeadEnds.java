package org.sepaut.export.listed;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sepaut.text.phrase.Phrases;

/**
 * Finds the states without any edge out. In a file that has {@code won}, such a state is usually a
 * misspelt name or a forgotten row.
 */
public final class DeadEnds {
  private DeadEnds() {}

  /** Returns one warning that names them, apart from those that are {@code excused}. */
  public static Optional<String> warning(
      ListedStates states, IntPredicate excused, IntFunction<String> name) {
    // Large files are usually complete, which is much quicker to check.
    int[] ends =
        IntStream.range(0, states.isComplete() ? 0 : states.count())
            .filter(
                state ->
                    IntStream.range(0, states.width)
                        .allMatch(column -> states.target(state, column) == ListedStates.NO_EDGE))
            .filter(excused.negate())
            .toArray();
    return ends.length == 0
        ? Optional.empty()
        : Optional.of(
            "no edge leaves "
                + Phrases.firstFew(ends.length, ", ", index -> name.apply(ends[index]))
                + ", so a word that gets there is rejected; check for a misspelt name or"
                + " missing edges");
  }
}
