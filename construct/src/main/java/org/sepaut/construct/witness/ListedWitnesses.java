package org.sepaut.construct.witness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Convention;
import org.sepaut.construct.family.Numbering;

/**
 * Witnesses numbered by listing them, with the readable rules for each step. Serves capped spaces.
 */
public final class ListedWitnesses implements Numbering<Witness> {
  private final WitnessFamily family;
  private final WitnessSpace space;
  private final List<Witness> states = new ArrayList<>();

  /** Lists the witnesses, unless they are more than {@code limit}. */
  public static Optional<Numbering<Witness>> within(WitnessFamily family, int limit) {
    BigInteger count = family.countsByColours()[family.space().highest()];
    return count.compareTo(BigInteger.valueOf(limit)) > 0
        ? Optional.empty()
        : Optional.of(new ListedWitnesses(family));
  }

  private ListedWitnesses(WitnessFamily family) {
    this.family = family;
    this.space = family.space();
    list(family.initial(), space.places() - 1);
  }

  /**
   * Lists, in order, the states that agree with a witness left of {@code place}, where it is blank.
   */
  private void list(Witness prefix, int place) {
    if (place < 0) {
      states.add(prefix);
      return;
    }
    list(prefix, place - 1);
    int ceiling = space.ceiling(prefix, place);
    for (int odd = (ceiling - 1) | 1; odd > 0; odd -= 2) {
      space.written(prefix, odd, place).ifPresent(longer -> list(longer, place - 1));
    }
    for (int even = 2; even <= ceiling; even += 2) {
      space.written(prefix, even, place).ifPresent(longer -> list(longer, place - 1));
    }
  }

  @Override
  public int count() {
    return states.size();
  }

  @Override
  public Witness state(int number) {
    return states.get(number);
  }

  @Override
  public int number(Witness state) {
    return Collections.binarySearch(states, state);
  }

  @Override
  public void readRows(int first, int count, Colours colours, int[] rows) {
    int at = 0;
    for (Witness state : states.subList(first, first + count)) {
      for (int colour = colours.lowest(); colour <= colours.highest(); colour++) {
        rows[at++] = family.read(state, colour).target().map(this::number).orElse(count());
      }
    }
  }

  @Override
  public void readNames(int first, int count, Convention convention, Automaton.NameConsumer names) {
    for (int state = first; state < first + count; state++) {
      byte[] name = family.name(state(state), convention).getBytes(UTF_8);
      names.accept(state, name, name.length);
    }
  }
}
