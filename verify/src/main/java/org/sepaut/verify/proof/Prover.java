package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.sepaut.construct.Convention;
import org.sepaut.construct.LimitException;
import org.sepaut.verify.Counterexample;
import org.sepaut.verify.Player;
import org.sepaut.verify.Proof;
import org.sepaut.verify.antichains.LeastWord;
import org.sepaut.verify.confirm.Replay;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.graph.Lasso;

/**
 * One attempt to prove separation for one class. It tries to certify that Even's plays are accepted
 * and that Odd's are not, and leaves what has no certificate to an {@link ExhaustiveFallback}.
 * {@link Proof} is its public face.
 */
public final class Prover {
  /**
   * The steps, about a second's, for finding the least size once a counterexample is known. The
   * size is then only a remark in the report.
   */
  private static final long BUDGET_FOR_A_REMARK = 500_000_000;

  private final ProofContext context;
  private final Bounds bounds;
  private OptionalInt shortestChain = OptionalInt.empty();
  private OptionalInt smallestSize = OptionalInt.empty();
  private Optional<Proof.Measure> by = Optional.empty();
  private boolean byChainsAlone;
  private Optional<String> whyNoSizes = Optional.empty();

  public Prover(ProofContext context, Bounds bounds) {
    this.context = context;
    this.bounds = bounds;
  }

  /**
   * Attempts the proof, and reports it in the user's terms, into which {@code translate} puts a
   * play.
   */
  public Proof prove(Convention convention, Function<WrongPlay, Counterexample> translate) {
    Outcome outcome = attempt();
    boolean certified = outcome.basis().equals(Optional.of(Proof.Basis.CERTIFICATE));
    boolean strong = outcome.holds() && context.isStrong();
    return new Proof(
        outcome.verdict(),
        shortestChain,
        outcome.counterexample().map(translate),
        outcome
            .suspect()
            .map(
                word ->
                    objection(word, convention)
                        + "; "
                        + outcome.searched()
                        + whyNoSizes.map(reason -> "; " + reason).orElse("")),
        outcome.basis(),
        outcome
            .suspect()
            .map(word -> word.map(convention::fromPaper))
            .map(word -> new Proof.Word(List.copyOf(word.prefix()), List.copyOf(word.cycle()))),
        by.filter(measure -> certified),
        smallestSize,
        strong,
        // With colours on edges, a chain of length k in a play of Odd visits k + 1 vertices.
        certified && strong && byChainsAlone
            ? OptionalLong.of(bounds.chain() + 1)
            : OptionalLong.empty());
  }

  private String objection(Lasso word, Convention convention) {
    String caught = convention.safety() ? "rejected" : "accepted";
    if (!word.cycle().isEmpty()) {
      return "some play that "
          + Player.of(convention.target())
          + " wins is never "
          + caught
          + ", but those found need a game outside the class";
    }
    return (smallestSize.isPresent()
            ? "a word of size " + smallestSize.getAsInt()
            : "a word with no " + convention.target() + " chain longer than " + bounds.chain())
        + " is "
        + caught
        + ", but no game of the class was found that has it as a play";
  }

  Outcome attempt() {
    Outcome even = context.evenPlays(bounds);
    if (even.counterexample().isPresent()) {
      return new ExhaustiveFallback(context.automaton, bounds, context.execution)
          .settle(even, EnumSet.allOf(Player.class));
    }
    Outcome odd = oddPlays();
    if (even.holds() && by.isPresent()) {
      return Outcome.separates(Proof.Basis.CERTIFICATE);
    }
    if (even.holds() && bounds.odd() == 0) {
      return Outcome.separates(Proof.Basis.FIRST_HALF);
    }
    Set<Player> open =
        even.holds()
            ? EnumSet.of(Player.ODD)
            : odd.holds() ? EnumSet.of(Player.EVEN) : EnumSet.allOf(Player.class);
    return new ExhaustiveFallback(context.automaton, bounds, context.execution)
        .settle(even.holds() || odd.counterexample().isPresent() ? odd : even, open);
  }

  /** Returns a game that the cycles or the words suggest, without any exhaustive search. */
  Optional<WrongPlay> quickGame() {
    return context.evenPlays(bounds).counterexample().or(() -> oddPlays().counterexample());
  }

  /** Returns a confirmed game, as {@link #quickGame} or the {@link Arrangements} find one. */
  Optional<WrongPlay> briefGame() {
    return quickGame()
        .or(
            () ->
                by.isPresent() || bounds.odd() == 0
                    ? Optional.empty()
                    : new Arrangements(context.automaton, bounds)
                        .search()
                        .flatMap(Outcome::counterexample))
        .map(game -> Replay.confirm(game, context.automaton, bounds, context.execution));
  }

  /** Tries chains, then sizes, then the rows that their words suggest. */
  private Outcome oddPlays() {
    Optional<IntList> shortChain = byChains();
    // Without odd vertices Odd wins no game.
    if (shortChain.isEmpty() || bounds.odd() == 0) {
      return Outcome.CERTIFIED;
    }
    OddPlays plays = new OddPlays(context.automaton, bounds);
    Optional<WrongPlay> game = plays.plainGame(shortChain.get());
    List<IntList> suspects = new ArrayList<>(List.of(shortChain.get()));
    if (bounds.boundsAllVertices()) {
      bySizes(game.isPresent() ? BUDGET_FOR_A_REMARK : Long.MAX_VALUE).ifPresent(suspects::add);
    }
    return game.map(Outcome::fails)
        .orElseGet(() -> by.isPresent() ? Outcome.CERTIFIED : plays.check(suspects));
  }

  /**
   * Returns an accepted word that its chains and the caps allow, or nothing once none is confirmed.
   */
  private Optional<IntList> byChains() {
    Optional<IntList> word = withoutCaps();
    Optional<LeastWord> capped =
        word.isPresent() ? context.chains.withinCaps(bounds) : Optional.empty();
    if (capped.isPresent()) {
      word = capped.get().word();
      if (word.isEmpty()) {
        context.confirmChains(capped.get(), bounds);
      }
    }
    by = word.isEmpty() ? Optional.of(Proof.Measure.CHAINS) : Optional.empty();
    return word;
  }

  private Optional<IntList> withoutCaps() {
    LeastWord least = context.shortestChain(bounds);
    shortestChain = least.value();
    byChainsAlone = least.wordWithin(bounds.chain()).isEmpty();
    return least.wordWithin(bounds.chain());
  }

  /** Returns an accepted word that is small enough for the class, if one is found. */
  private Optional<IntList> bySizes(long budget) {
    LeastWord least;
    try {
      least = context.smallestSize(bounds, budget);
    } catch (LimitException e) {
      whyNoSizes = Optional.ofNullable(e.getMessage());
      return Optional.empty();
    }
    smallestSize = least.value();
    if (least.wordWithin(bounds.vertices()).isEmpty()) {
      by = Optional.of(Proof.Measure.SIZES);
    }
    return least.wordWithin(bounds.vertices());
  }
}
