package org.sepaut.export.interpret;

import java.util.Optional;
import java.util.function.IntFunction;
import org.sepaut.export.listed.Columns;
import org.sepaut.export.listed.ListedStates;
import org.sepaut.export.listed.Listing;

/**
 * The lowest colour of a file.
 *
 * @param guess the reason for that colour, if it is a guess
 */
record LowestColour(int colour, Optional<String> guess) {
  /**
   * Finds the lowest colour. {@code languageFrom} gives the file's language under each lowest
   * colour that is tried.
   */
  static LowestColour of(Listing file, IntFunction<Language> languageFrom, boolean mayGuessZero) {
    Columns alphabet = file.columns();
    int named = alphabet.lowest();
    if (alphabet.evidence() == Columns.Evidence.STATED) {
      return new LowestColour(named, Optional.empty());
    }
    if (alphabet.evidence() == Columns.Evidence.BITS) {
      return alphabet.highest() > 1
              && languageFrom.apply(1).hasLowestTwoAlike()
              && !languageFrom.apply(1).isTrivial()
          ? guessed(2, "the codes of colours 1 and 2 act alike")
          : guessed(1, "bits do not tell");
    }
    // Equal columns settle it for most files, whose language then need not be analysed.
    if (areEqual(file.states(), 0, alphabet.firstProbe())
        || languageFrom.apply(named - 1).hasLowestTwoAlike()) {
      return named <= 1
          ? new LowestColour(named, Optional.empty())
          : guessed(2, "no edge tells a lower colour from colour " + named);
    }
    // Spot drops a proposition that no label uses, such as that of the lowest colour in sepaut's
    // files. That colour is then the valuation in which none is true.
    int below = Math.min(2, named - 1);
    return (below > 0 || mayGuessZero) && isColour(file, languageFrom.apply(named - 1))
        ? guessed(below, "some edges have no true proposition")
        : new LowestColour(named, Optional.empty());
  }

  private static LowestColour guessed(int colour, String reason) {
    return new LowestColour(colour, Optional.of(reason));
  }

  private static boolean areEqual(ListedStates states, int column, int other) {
    for (int state = 0; state < states.count(); state++) {
      if (states.target(state, column) != states.target(state, other)
          || states.isMarked(state, column) != states.isMarked(state, other)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the valuation with no true proposition stands for a colour. It does not if it
   * always rejects, since a tool has then only completed the automaton. Nor does it if it always
   * accepts, as those with several true propositions do: that is such a completion, complemented.
   */
  private static boolean isColour(Listing file, Language language) {
    int none = file.columns().firstProbe();
    boolean complemented =
        decides(language, none, true)
            && decides(language, none + 1, true)
            && !decides(language, none - 1, true);
    return !complemented && !decides(language, none, false);
  }

  /**
   * Returns whether a column leads to a state that accepts everything, from every state that
   * accepts anything. If {@code accepting} is false, returns the like for rejection.
   */
  private static boolean decides(Language language, int column, boolean accepting) {
    return language.reachable.stream()
        .allMatch(
            state ->
                language.isSure(state, !accepting)
                    || language.isSure(language.edges.targetOfColumn(state, column), accepting));
  }
}
