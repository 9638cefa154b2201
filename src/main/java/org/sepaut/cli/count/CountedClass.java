package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.sepaut.cli.args.VertexBound;
import org.sepaut.construct.Convention;
import org.sepaut.verify.Verdict;

/**
 * One class of games that {@code count} compares, and so one line of its table for people.
 *
 * @param own the user's file that stands beside the kinds, if any
 */
public record CountedClass(Convention convention, Optional<OwnFile> own) {
  /** A file, with its verdict on the class. */
  public record OwnFile(String name, Map<Figure, BigInteger> figures, Verdict verdict) {}

  public int colours() {
    return convention.games().highest();
  }

  /** Returns which bound the class goes by. */
  public VertexBound bounded() {
    return VertexBound.deciding(convention);
  }

  public long bound() {
    return bounded().in(convention.games()).orElse(convention.requireBound());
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
