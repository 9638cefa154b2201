package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.sepaut.construct.Delay;

/** What a table of counts tells of an automaton. */
enum Measure {
  STATES("States"),
  REACHABLE("Reachable states"),
  MINIMAL("Minimal automata"),
  LOOP("Loop delay"),
  CLIQUE("Clique delay"),
  CHAIN("Chain delay");

  /** The value of a delay that has none. */
  static final BigInteger NEVER = BigInteger.ONE.negate();

  final String title;

  Measure(String title) {
    this.title = title;
  }

  Optional<Delay> delay() {
    return switch (this) {
      case STATES, REACHABLE, MINIMAL -> Optional.empty();
      case LOOP -> Optional.of(Delay.LOOP);
      case CLIQUE -> Optional.of(Delay.CLIQUE);
      case CHAIN -> Optional.of(Delay.CHAIN);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
