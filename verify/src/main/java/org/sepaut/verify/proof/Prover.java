package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.sepaut.construct.LimitException;
import org.sepaut.verify.Player;
import org.sepaut.verify.Proof;
import org.sepaut.verify.fronts.Least;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;

/**
 * One attempt at a proof: its two halves, their certificates, and the searches behind them. {@link
 * Proof} is its public face.
 */
public final class Prover {
  /** Once a game is known the least size is only a remark, and gets about a second. */
  private static final long BUDGET_FOR_A_REMARK = 500_000_000;

  private final Stored stored;
  private final Bounds bounds;
  private OptionalInt shortestChain = OptionalInt.empty();
  private OptionalInt smallestSize = OptionalInt.empty();
  private Optional<Proof.Measure> by = Optional.empty();
  private boolean byChainsAlone;
  private Optional<String> whyNoSizes = Optional.empty();

  public Prover(Stored stored, Bounds bounds) {
    this.stored = stored;
    this.bounds = bounds;
  }

  public Outcome attempt() {
    Finding even = stored.evenPlays(bounds);
    if (even.counterexample().isPresent()) {
      return stored.lastResort(bounds, even, EnumSet.allOf(Player.class));
    }
    Finding odd = oddPlays();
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
    return stored.lastResort(
        bounds, even.holds() || odd.counterexample().isPresent() ? odd : even, open);
  }

  /** Returns a game that the cycles or the words suggest, without any exhaustive search. */
  Optional<WrongPlay> quickGame() {
    return stored.evenPlays(bounds).counterexample().or(() -> oddPlays().counterexample());
  }

  /** Tries chains, then sizes, then the rows that their words suggest. */
  private Finding oddPlays() {
    Optional<IntList> shortChain = byChains();
    // Without odd vertices she wins no game.
    if (shortChain.isEmpty() || bounds.odd() == 0) {
      return Finding.HOLDS;
    }
    OddPlays plays = new OddPlays(stored.automaton, bounds);
    Optional<WrongPlay> game = plays.plainGame(shortChain.get());
    List<IntList> suspects = new ArrayList<>(List.of(shortChain.get()));
    if (bounds.boundsAllVertices()) {
      bySizes(game.isPresent() ? BUDGET_FOR_A_REMARK : Long.MAX_VALUE).ifPresent(suspects::add);
    }
    return game.map(Finding::fails)
        .orElseGet(() -> by.isPresent() ? Finding.HOLDS : plays.check(suspects));
  }

  /**
   * Returns an accepted word that its chains and the caps allow, or nothing once none is confirmed.
   */
  private Optional<IntList> byChains() {
    Optional<IntList> word = withoutCaps();
    Optional<Least> capped = word.isPresent() ? stored.chains.withinCaps(bounds) : Optional.empty();
    if (capped.isPresent()) {
      word = capped.get().word();
      if (word.isEmpty()) {
        stored.confirmChains(capped.get(), bounds);
      }
    }
    by = word.isEmpty() ? Optional.of(Proof.Measure.CHAINS) : Optional.empty();
    return word;
  }

  private Optional<IntList> withoutCaps() {
    Least least = stored.shortestChain(bounds);
    shortestChain = least.value();
    byChainsAlone = least.wordWithin(bounds.chain()).isEmpty();

    return least.wordWithin(bounds.chain());
  }

  /** Returns an accepted word that is small enough for the class, if one is found. */
  private Optional<IntList> bySizes(long budget) {
    Least least;
    try {
      least = stored.smallestSize(bounds, budget);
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

  public OptionalInt shortestChain() {
    return shortestChain;
  }

  public OptionalInt smallestSize() {
    return smallestSize;
  }

  /** Returns the measure whose certificate settled the second half. */
  public Optional<Proof.Measure> by() {
    return by;
  }

  public Optional<String> whyNoSizes() {
    return whyNoSizes;
  }

  public boolean isStrong() {
    return stored.isStrong();
  }

  /**
   * With colours on edges, a chain of length {@code k} in a play of Odd visits {@code k + 1}
   * vertices.
   */
  public OptionalLong edgeColouredVertices() {
    return byChainsAlone && isStrong() ? OptionalLong.of(bounds.chain() + 1) : OptionalLong.empty();
  }
}
