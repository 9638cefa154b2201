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
 * Decides whether an automaton separates one class of games, however large they are. {@link Proof}
 * is its public face.
 *
 * <p>It tries to certify two facts: that every play which Even wins is accepted, and that every
 * accepted word needs more vertices than the class has, so that no winning strategy of Odd plays
 * it. The second is tried by the word's even chains, and under a bound on all vertices also by its
 * size. Together they prove separation, in time about linear in the transitions.
 *
 * <p>Neither fact is necessary. Where one is false, the cycle or the word that breaks it is turned
 * into a game of the class if that can be done, and otherwise an {@link ExhaustiveFallback} takes
 * over. That may end undecided.
 */
public final class Prover {
  /**
   * Once a counterexample is known, the least size of an accepted word is only a remark in the
   * report. Its search then gets these steps, which take about a second.
   */
  private static final long BUDGET_FOR_A_REMARK = 500_000_000;

  private final ProofContext context;
  private final Bounds bounds;
  private OptionalInt shortestChain = OptionalInt.empty();
  private OptionalInt smallestSize = OptionalInt.empty();

  /** The measure by which the second fact is certified, once it is. */
  private Optional<Proof.Measure> by = Optional.empty();

  /** Whether chains show the second fact even without the caps on single colours. */
  private boolean byChainsAlone;

  /** Present if the search by sizes ran out of steps or memory: its message. */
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

  /** Says why a word that the automaton may get wrong leaves the verdict undecided. */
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

  /** Returns the verdict in the paper's dialect, in which the automaton accepts Even's plays. */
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

  /**
   * Certifies the second fact by chains or sizes, or else seeks a game that plays an accepted word.
   */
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
   * Returns an accepted word whose even chains and repeated colours keep to the class. If it
   * returns nothing, a certificate has confirmed that there is none.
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

  /** Returns an accepted word whose even chains keep to the bound, whatever it repeats. */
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
