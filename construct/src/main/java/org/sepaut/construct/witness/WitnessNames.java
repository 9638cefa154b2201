package org.sepaut.construct.witness;

import java.util.Arrays;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Side;

/** Reads the name of a witness, in the user's colours, and says why one is no state of a space. */
record WitnessNames(WitnessSpace space, Convention convention) {
  Witness parse(String name) {
    String[] entries = name.split(",", -1);
    require(
        entries.length == space.places(),
        "a witness here has "
            + space.places()
            + (space.places() == 1 ? " place" : " places, with commas between them")
            + ", and this has "
            + entries.length);
    int[] places = new int[entries.length];
    int previous = space.highest();
    for (int place = places.length - 1; place >= 0; place--) {
      String entry = entries[places.length - 1 - place].strip();
      if (!entry.equals("_")) {
        int colour = colour(entry);
        require(
            colour <= previous,
            entry
                + " stands right of "
                + convention.fromPaper(previous)
                + ", but no colour may outrank one on its left");
        require(
            place > 0 || Witness.isEven(colour) || space.holdsOddAt(0),
            "the rightmost place never holds an " + side(colour) + " colour");
        places[place] = colour;
        previous = colour;
      }
    }
    for (int colour : places) {
      long uses = Arrays.stream(places).filter(other -> other == colour).count();
      require(
          colour == Witness.BLANK || uses <= space.mostUses(colour),
          "the "
              + side(colour)
              + " colour "
              + convention.fromPaper(colour)
              + " fills "
              + uses
              + " places, and may fill only "
              + space.mostUses(colour));
    }
    Witness witness = new Witness(places);
    require(
        space.holds(witness),
        "its value is " + space.value(witness) + ", and the highest is " + space.maxValue());
    return witness;
  }

  /** Returns the paper's colour for an entry. */
  private int colour(String entry) {
    require(entry.matches("-?\\d{1,9}"), "'" + entry + "' is neither a colour nor the blank _");
    // The user's colours rise or fall in steps of one, and a witness may hold one just past them.
    int origin = convention.fromPaper(0);
    int colour = (Integer.parseInt(entry) - origin) * (convention.fromPaper(1) - origin);
    require(
        colour >= 1 && colour <= space.highest() && space.mostUses(colour) > 0,
        "no witness here holds the colour " + entry);
    return colour;
  }

  private Side side(int colour) {
    return Witness.isEven(colour) ? convention.target() : convention.target().opponent();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
