package org.sepaut.verify;

import java.util.Optional;
import java.util.OptionalLong;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.verify.proof.Climber;

/**
 * How far an automaton separates, over its own colours and whatever bounds its convention has.
 *
 * @param counted under a bound on the vertices of its {@link Convention#target}, which in the
 *     paper's convention are the even ones
 * @param vertices under a bound on all vertices
 * @param whyNoSizes present if the sizes were too costly, so that they add nothing to the chains
 */
public record LargestBounds(Reach counted, Reach vertices, Optional<String> whyNoSizes) {
  /**
   * How far one bound goes. With neither {@link #ALL} nor a failure, the next bound is undecided.
   *
   * @param separates the largest that is proved, or {@link #ALL}; empty if none is
   * @param fails the next one, if a game is known within it
   * @param counterexample that game
   */
  public record Reach(
      OptionalLong separates, OptionalLong fails, Optional<Counterexample> counterexample) {
    /** Stands for every bound. */
    public static final long ALL = Long.MAX_VALUE;

    /** Returns a phrase such as "separates up to 3, fails at 4". */
    @Override
    public String toString() {
      if (separates.orElse(0) == ALL) {
        return "separates for every bound";
      }
      String proved =
          separates.isPresent() ? "separates up to " + separates.getAsLong() + ", " : "";
      return proved
          + (fails.isPresent()
              ? "fails at " + fails.getAsLong()
              : separates.isPresent()
                  ? "undecided at " + (separates.getAsLong() + 1)
                  : "undecided at the smallest bound");
    }
  }

  /**
   * Goes up from what the chains and the sizes prove, until a game shows a fault or a bound stays
   * undecided. Each result is confirmed as that of a {@link Proof} is.
   *
   * @throws LimitException if the memory does not suffice for the chains
   */
  public static LargestBounds of(Automaton automaton, Execution execution) {
    Convention convention = automaton.convention();
    Climber.Heights heights = new Climber(automaton, execution).climb();
    return new LargestBounds(
        reach(heights.even(), 0, convention),
        reach(heights.all(), 1, convention),
        heights.whyNoSizes());
  }

  private static Reach reach(Climber.Height height, int smallest, Convention convention) {
    long next = height.next();
    return new Reach(
        next == smallest
            ? OptionalLong.empty()
            : OptionalLong.of(next == Reach.ALL ? next : next - 1),
        height.counterexample().isPresent() ? OptionalLong.of(next) : OptionalLong.empty(),
        height.counterexample().map(play -> new Counterexample(play, convention)));
  }

  /**
   * Returns {@link Verdict#SEPARATES} if some bound is proved, and fails if both smallest ones do.
   */
  public Verdict verdict() {
    if (counted.separates().isPresent() || vertices.separates().isPresent()) {
      return Verdict.SEPARATES;
    }
    return counted.fails().isPresent() && vertices.fails().isPresent()
        ? Verdict.FAILS
        : Verdict.UNDECIDED;
  }
}
