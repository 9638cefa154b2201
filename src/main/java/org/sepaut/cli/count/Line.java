package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.sepaut.cli.source.ConventionOptions;
import org.sepaut.construct.Convention;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Side;
import org.sepaut.verify.Verdict;

/**
 * One class of games, and so one row for people. All that a table or a plot says of it comes from
 * here.
 *
 * @param convention the class
 * @param built what the kinds are built for
 * @param hasLowerBound whether the bound on universal trees is shown for it
 * @param own the user's file that stands beside the kinds, if any
 */
record Line(Convention convention, Convention built, boolean hasLowerBound, Optional<Own> own) {
  /** A file, with its verdict on the class. */
  record Own(String name, Map<Measure, BigInteger> figures, Verdict verdict) {}

  /**
   * A line of a table without files, which counts the automata that {@code build} makes from the
   * same options.
   */
  static Line asBuilt(Convention convention) {
    return new Line(convention, convention, !isCapped(convention), Optional.empty());
  }

  /** A line of a table with files, where each kind is as small as the class allows. */
  static Line compared(Convention convention, Optional<Own> own) {
    GameClass games = convention.games();
    boolean needsUniversalTree =
        !isCapped(convention)
            && games.vertices().isEmpty()
            && games.most(convention.target().opponent()).isEmpty();
    return new Line(convention, ConventionOptions.tightened(convention), needsUniversalTree, own);
  }

  private static boolean isCapped(Convention convention) {
    return convention.games().atMost().entrySet().stream()
        .anyMatch(
            cap ->
                Side.of(cap.getKey()) != convention.target()
                    || cap.getValue() < convention.bound().getAsLong());
  }

  int colours() {
    return convention.games().highest();
  }

  /** Returns which bound the class goes by. */
  Bounded bounded() {
    return Bounded.deciding(convention);
  }

  long bound() {
    return bounded().in(convention.games()).orElse(convention.bound().getAsLong());
  }

  OptionalLong bound(Bounded bounded) {
    return bounded == bounded() ? OptionalLong.of(bound()) : bounded.in(convention.games());
  }

  /** Returns the caps as {@code --at-most} takes them. */
  String caps() {
    return convention.games().atMost().entrySet().stream()
        .map(cap -> cap.getKey() + ":" + cap.getValue())
        .collect(Collectors.joining(","));
  }

  /** Returns the options that name this class. */
  @Override
  public String toString() {
    return "-c "
        + colours()
        + (bounded() == Bounded.EVEN ? " -e " : " --" + bounded().option.word + " ")
        + bound();
  }
}
