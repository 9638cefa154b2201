package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.sepaut.construct.Convention;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Side;
import org.sepaut.verify.Verdict;

/**
 * One class of games that {@code count} compares, and so one line of its table for people.
 *
 * @param convention the class
 * @param built what the kinds are built for
 * @param hasLowerBound whether the bound on universal trees is shown for it
 * @param own the user's file that stands beside the kinds, if any
 */
public record CountedClass(
    Convention convention, Convention built, boolean hasLowerBound, Optional<OwnFile> own) {
  /** A file, with its verdict on the class. */
  public record OwnFile(String name, Map<Figure, BigInteger> figures, Verdict verdict) {}

  /**
   * Returns a class of a table without files, which counts the automata that {@code build} makes
   * from the same options.
   */
  static CountedClass asBuilt(Convention convention) {
    return new CountedClass(convention, convention, !isCapped(convention), Optional.empty());
  }

  /** Returns a class of a table with files, where each kind is as small as the class allows. */
  static CountedClass compared(Convention convention, Optional<OwnFile> own) {
    GameClass games = convention.games();
    boolean needsUniversalTree =
        !isCapped(convention)
            && games.vertices().isEmpty()
            && games.most(convention.target().opponent()).isEmpty();
    return new CountedClass(convention, convention.tightened(), needsUniversalTree, own);
  }

  private static boolean isCapped(Convention convention) {
    return convention.games().atMost().entrySet().stream()
        .anyMatch(
            cap ->
                Side.of(cap.getKey()) != convention.target()
                    || cap.getValue() < convention.bound().getAsLong());
  }

  public int colours() {
    return convention.games().highest();
  }

  /** Returns which bound the class goes by. */
  public VertexBound bounded() {
    return VertexBound.deciding(convention);
  }

  public long bound() {
    return bounded().in(convention.games()).orElse(convention.bound().getAsLong());
  }

  public OptionalLong bound(VertexBound wanted) {
    return wanted == bounded() ? OptionalLong.of(bound()) : wanted.in(convention.games());
  }

  /** Returns the options that name this class. */
  @Override
  public String toString() {
    return "-c "
        + colours()
        + (bounded() == VertexBound.EVEN ? " -e " : " --" + bounded().option.word + " ")
        + bound();
  }
}
