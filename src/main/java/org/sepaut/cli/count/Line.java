package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.sepaut.construct.Convention;
import org.sepaut.verify.Verdict;

/**
 * One class of games for which the kinds are counted.
 *
 * @param own the user's file that stands beside them, if any
 */
record Line(Convention convention, Optional<Own> own) {
  /** A file, with its verdict on the class. */
  record Own(String name, Map<Counts.Size, Integer> sizes, Verdict verdict) {
    BigInteger states(Counts.Size size) {
      return BigInteger.valueOf(Objects.requireNonNull(sizes.get(size)));
    }
  }

  int colours() {
    return convention.games().highest();
  }

  Bounded bounded() {
    return Bounded.deciding(convention);
  }

  /** Returns the bound that the kinds are built for, as the user gave it. */
  long bound() {
    return bounded().in(convention.games()).orElse(convention.bound().getAsLong());
  }

  /** Returns a bound to show. A file's verdict rests on all of them. */
  OptionalLong shown(Bounded column, boolean all) {
    return column == bounded()
        ? OptionalLong.of(bound())
        : all || own.isPresent() ? column.in(convention.games()) : OptionalLong.empty();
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
