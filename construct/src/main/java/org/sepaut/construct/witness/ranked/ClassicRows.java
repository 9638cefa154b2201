package org.sepaut.construct.witness.ranked;

import org.sepaut.construct.Colours;
import org.sepaut.construct.witness.ClassicRules;

/**
 * Computes the successors of witnesses under the classic update (Dell'Erba and Schewe, section
 * 3.2), as state numbers. {@link ClassicRules} has the same rules in readable form.
 *
 * <p>A witness is a row of places, counted from the right, each blank or with a colour. Its
 * <i>rank</i> is its state number. To <i>write</i> a colour at a place is to set it and blank all
 * places right of it, and the cursor gives the rank of the result in constant time. A colour either
 * <i>raises</i>, which writes it at the leftmost place with a lower colour, or <i>carries</i>,
 * which writes it at the first place from the right without an even colour.
 */
final class ClassicRows extends WitnessRows {
  /** Whether odd colours carry too, as in the rules of Fearnley et al. */
  private final boolean oddCarries;

  ClassicRows(WitnessCursor cursor, Colours colours, boolean oddCarries) {
    super(cursor, colours);
    this.oddCarries = oddCarries;
  }

  /**
   * Stores the successor for each colour that raises at this place: those above its entry, and not
   * above the entry on its left. An even one that would take the value past the bound leads to won.
   */
  @Override
  void settle(int place) {
    settleOddRaises(place);
    boolean fits = takesEven(place);
    for (int d = (cursor.entry[place] + 2) & ~1; d <= cursor.ceiling[place]; d += 2) {
      settled[d] = fits ? cursor.rankOfWriting(d, place) : cursor.won;
    }
  }

  /**
   * Overwrites the successors of the colours that carry: those not above any entry left of the
   * carry place. The successor under colour {@code d} is at {@code rows[origin + d]}.
   */
  @Override
  void carry(int[] rows, int origin) {
    int place = cursor.carryPlace();
    int ceiling = place < cursor.entry.length ? cursor.ceiling[place] : highest;
    boolean fits = takesEven(place);
    for (int d = 2; d <= ceiling; d += 2) {
      rows[origin + d] = fits ? cursor.rankOfWriting(d, place) : cursor.won;
    }
    if (oddCarries && place > 0) {
      for (int d = 3; d <= ceiling; d += 2) {
        rows[origin + d] = cursor.rankOfWriting(d, place);
      }
    }
  }
}
