package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sepaut.construct.Delay;

/** A number that {@code count} tells of an automaton. */
public enum Figure {
  STATES("States", "the number of states"),
  REACHABLE("Reachable states", "the number of reachable states"),
  MINIMAL("Minimal automata", "the size of the minimal automaton"),
  LOOP("Loop delay", "the loop delay, which is a length of words"),
  CLIQUE("Clique delay", "the clique delay, which is a length of words"),
  CHAIN("Chain delay", "the chain delay, which is a length of even chains");

  /** Stands for the delay "never". */
  public static final BigInteger NEVER = BigInteger.ONE.negate();

  public final String title;

  /** What it is, within a sentence. */
  public final String meaning;

  Figure(String title, String meaning) {
    this.meaning = meaning;
    this.title = title;
  }

  /** Returns whether it is a number of states, and no delay. */
  public boolean isSize() {
    return delay().isEmpty();
  }

  /** Returns whether some of these figures need a built automaton, and so depend on its update. */
  public static boolean needBuilding(List<Figure> figures) {
    return !figures.equals(List.of(STATES));
  }

  public Optional<Delay> delay() {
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
