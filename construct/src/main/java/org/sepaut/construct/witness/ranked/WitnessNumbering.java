package org.sepaut.construct.witness.ranked;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Convention;
import org.sepaut.construct.family.IncrementalName;
import org.sepaut.construct.family.Numbering;
import org.sepaut.construct.witness.ClassicRules;
import org.sepaut.construct.witness.ColourRules;
import org.sepaut.construct.witness.Witness;
import org.sepaut.construct.witness.WitnessFamily;
import org.sepaut.construct.witness.WitnessRules;
import org.sepaut.construct.witness.WitnessSpace;

/** Witnesses by rank, from the counts of their tails and without a map. */
public final class WitnessNumbering implements Numbering<Witness> {
  private final WitnessSpace space;
  private final WitnessRules rules;
  private final SlotRanks[] slots;
  private final int count;

  private WitnessNumbering(WitnessFamily family, List<SlotRanks> slots, int count) {
    this.space = family.space();
    this.rules = family.rules();
    this.slots = slots.toArray(new SlotRanks[0]);
    this.count = count;
  }

  /** Numbers the witnesses, unless they are more than {@code limit}. */
  public static Optional<Numbering<Witness>> within(WitnessFamily family, int limit) {
    List<SlotRanks> ranks = new ArrayList<>();
    long count = TailCounts.count(family.space(), limit, tails -> ranks.add(new SlotRanks(tails)));
    return count > limit
        ? Optional.empty()
        : Optional.of(new WitnessNumbering(family, ranks, (int) count));
  }

  private WitnessCursor cursorAt(int rank) {
    return new WitnessCursor(space, slots, count, rank);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public Witness state(int number) {
    return new Witness(cursorAt(number).entry);
  }

  @Override
  public int number(Witness witness) {
    WitnessCursor cursor = cursorAt(0);
    for (int place = space.places() - 1; place >= 0; place--) {
      cursor.set(place, witness.at(place));
    }
    return cursor.rank();
  }

  @Override
  public void readRows(int first, int states, Colours colours, int[] rows) {
    WitnessRows ranked =
        rules instanceof ColourRules
            ? new ColourRows(cursorAt(first), colours)
            : new ClassicRows(cursorAt(first), colours, rules == ClassicRules.ALL_CARRY);
    ranked.read(states, rows);
  }

  @Override
  public void readNames(
      int first, int states, Convention convention, Automaton.NameConsumer names) {
    WitnessCursor cursor = cursorAt(first);
    IncrementalName name = new IncrementalName(cursor.entry, convention);
    int changed = space.places() - 1;
    for (int i = 0; i < states; i++) {
      if (i > 0) {
        changed = cursor.advance();
      }
      name.pass(first + i, changed, names);
    }
  }
}
