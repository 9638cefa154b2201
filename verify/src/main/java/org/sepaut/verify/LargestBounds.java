package org.sepaut.verify;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.verify.plan.LargestBoundSearch;

/**
 * How far an automaton separates, over its own colours and whatever bounds its convention has.
 *
 * @param counted under a bound on the vertices of its {@link Convention#target}, which in the
 *     paper's convention are the even ones
 * @param vertices under a bound on all vertices
 * @param whyNoSizes present if the sizes were too costly, so that they add nothing to the chains
 * @param strong whether every play that the target wins reaches {@code won}, in any game
 */
public record LargestBounds(
    Reach counted, Reach vertices, Optional<String> whyNoSizes, boolean strong) {
  /**
   * How far one bound goes.
   *
   * @param separates the largest that is proved, or {@link #ALL}; empty if none is
   * @param fails the least within which a game is known; the next one, unless that is undecided
   * @param counterexample that game
   * @param basis what the largest rests on
   * @param obstacle present just if the next bound is undecided: the reason
   */
  public record Reach(
      OptionalLong separates,
      OptionalLong fails,
      Optional<Counterexample> counterexample,
      Optional<Proof.Basis> basis,
      Optional<String> obstacle) {
    /** Stands for every bound. */
    public static final long ALL = Long.MAX_VALUE;

    /** Creates a result without a basis or a reason. */
    public Reach(
        OptionalLong separates, OptionalLong fails, Optional<Counterexample> counterexample) {
      this(separates, fails, counterexample, Optional.empty(), Optional.empty());
    }

    /** Returns a phrase such as "separates up to 3, fails at 4". */
    @Override
    public String toString() {
      if (separates.orElse(0) == ALL) {
        return "separates for every bound";
      }
      StringJoiner phrase = new StringJoiner(", ");
      separates.ifPresent(bound -> phrase.add("separates up to " + bound));
      if (obstacle.isPresent() || fails.isEmpty()) {
        phrase.add(
            "undecided at "
                + (separates.isPresent() ? separates.getAsLong() + 1 : "the smallest bound"));
      }
      fails.ifPresent(bound -> phrase.add("fails at " + bound));
      return phrase.toString();
    }

    /** Returns the verdict at the largest bound that is proved, or else at the smallest bound. */
    public Verdict verdict() {
      if (separates.isPresent()) {
        return Verdict.SEPARATES;
      }
      return obstacle.isPresent() || fails.isEmpty() ? Verdict.UNDECIDED : Verdict.FAILS;
    }

    private long largestOr(long smallest) {
      return separates.orElse(ALL) == ALL ? smallest : separates.getAsLong();
    }
  }

  /** Creates a result that does not claim the automaton to be strong. */
  public LargestBounds(Reach counted, Reach vertices, Optional<String> whyNoSizes) {
    this(counted, vertices, whyNoSizes, false);
  }

  /**
   * Goes up from what the chains and the sizes prove, until a game shows a fault or a bound stays
   * undecided; past that it still looks for a game. Each result is confirmed as that of a {@link
   * Proof} is.
   *
   * @throws LimitException if the memory does not suffice for the chains
   */
  public static LargestBounds of(Automaton automaton, Execution execution) {
    Convention convention = automaton.convention();
    return new LargestBoundSearch(
            automaton, play -> new Counterexample(play, convention), execution)
        .run();
  }

  /**
   * Returns {@link Verdict#SEPARATES} if some bound is proved, and fails if both smallest ones do.
   */
  public Verdict verdict() {
    if (counted.separates().isPresent() || vertices.separates().isPresent()) {
      return Verdict.SEPARATES;
    }
    return counted.verdict() == Verdict.FAILS && vertices.verdict() == Verdict.FAILS
        ? Verdict.FAILS
        : Verdict.UNDECIDED;
  }

  /**
   * Returns the class at which to set the automaton beside others: its games, with the largest
   * bound on the target's vertices that is proved. If none is, or all are, that bound is 0.
   */
  public Convention byCountedVertices(Convention unbounded) {
    return unbounded.withGames(unbounded.games().with(unbounded.target(), counted.largestOr(0)));
  }

  /** The same with the largest bound on all vertices, or else 1. */
  public Convention byAllVertices(Convention unbounded) {
    return unbounded.withGames(unbounded.games().withVertices(vertices.largestOr(1)));
  }

  /** Returns whether the bound on all vertices is higher than the other bound implies. */
  public boolean goesFurtherByAllVertices() {
    return vertices.separates().orElse(0) - 1 > counted.separates().orElse(-1);
  }
}
