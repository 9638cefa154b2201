package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.verify.Counterexample;
import org.sepaut.verify.LargestBounds;
import org.sepaut.verify.LargestBounds.Reach;
import org.sepaut.verify.Player;
import org.sepaut.verify.Proof;
import org.sepaut.verify.Verdict;
import org.sepaut.verify.confirm.Replay;
import org.sepaut.verify.fronts.Chains;
import org.sepaut.verify.fronts.Least;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;

/**
 * Finds the largest bounds that an automaton separates for. It starts from what the chains and the
 * sizes prove, and goes up one by one. {@link LargestBounds} is its public face.
 */
public final class Climber {
  /** About a minute's search by sizes. */
  private static final long BUDGET_FOR_SIZES = 40_000_000_000L;

  /** What is bounded. */
  private enum Scale {
    EVEN,
    ALL;

    Bounds upTo(Colours colours, long bound) {
      return this == EVEN ? Bounds.onEven(colours, bound) : Bounds.onAll(colours, bound);
    }

    int smallest() {
      return this == EVEN ? 0 : 1;
    }

    /** Returns the least bound that allows a game. */
    int of(WrongPlay play) {
      return this == EVEN ? play.game().evenVertices() : play.game().size();
    }
  }

  private final Colours colours;
  private final Stored stored;
  private final Function<WrongPlay, Counterexample> translate;

  /** No shortest chain is longer than a repetition that is accepted. */
  private final Bounds belowRepetition;

  private final List<IntList> suspects = new ArrayList<>();
  private Optional<String> whyNoSizes = Optional.empty();

  /** Prepares the search. {@code translate} puts a play into the user's terms. */
  public Climber(
      Automaton automaton, Function<WrongPlay, Counterexample> translate, Execution execution) {
    this.translate = translate;
    colours = automaton.colours();
    int repetition = Chains.repetition(automaton, automaton.won()).map(IntList::size).orElse(0);
    belowRepetition = Bounds.onEven(colours, Math.max(0, repetition - 1));
    stored = new Stored(automaton, belowRepetition, execution);
  }

  public LargestBounds run() {
    if (!stored.isStrong()) {
      Function<Bounds, Outcome> proof = bounds -> new Prover(stored, bounds).attempt();
      return new LargestBounds(
          from(Scale.EVEN, 0, Proof.Basis.SEARCH, proof),
          from(Scale.ALL, 1, Proof.Basis.SEARCH, proof),
          whyNoSizes,
          false);
    }
    // Without an odd colour she wins no game.
    boolean oddCanWin = Bounds.onEven(colours, 1).odd() > 0;
    OptionalInt chain = oddCanWin ? shortestChain() : OptionalInt.empty();
    if (chain.isEmpty()) {
      Reach all =
          new Reach(
              OptionalLong.of(Reach.ALL),
              OptionalLong.empty(),
              Optional.empty(),
              Optional.of(oddCanWin ? Proof.Basis.CERTIFICATE : Proof.Basis.FIRST_HALF),
              Optional.empty());
      return new LargestBounds(all, all, whyNoSizes, true);
    }
    Reach even = from(Scale.EVEN, chain.getAsInt(), Proof.Basis.CERTIFICATE, this::byRows);
    // A game that Odd wins has an odd vertex.
    long vertices = even.separates().orElse(-1) + 2;
    int size = plainGame(Bounds.onAll(colours, vertices)).isEmpty() ? smallestSize() : 0;
    Proof.Basis basis =
        size >= vertices ? Proof.Basis.CERTIFICATE : even.basis().orElse(Proof.Basis.CERTIFICATE);
    return new LargestBounds(
        even, from(Scale.ALL, Math.max(vertices, size), basis, this::byRows), whyNoSizes, true);
  }

  /** The bounds below {@code first}, if there are any, rest on {@code below}. */
  private Reach from(Scale scale, long first, Proof.Basis below, Function<Bounds, Outcome> proof) {
    Optional<Proof.Basis> basis = Optional.of(below).filter(known -> first > scale.smallest());
    for (long bound = first; ; bound++) {
      Outcome outcome = proof.apply(scale.upTo(colours, bound));
      if (!outcome.holds()) {
        Optional<WrongPlay> game =
            outcome.verdict() == Verdict.FAILS ? outcome.counterexample() : gameAbove(scale, bound);
        OptionalLong fails = game.stream().mapToLong(scale::of).findAny();
        return new Reach(
            bound == scale.smallest() ? OptionalLong.empty() : OptionalLong.of(bound - 1),
            fails,
            game.map(translate),
            basis,
            fails.orElse(Long.MAX_VALUE) > bound
                ? Optional.of(outcome.searched())
                : Optional.empty());
      }
      basis = outcome.basis();
    }
  }

  /** Bisects with the quick searches alone, from a bound that allows any lasso of the automaton. */
  private Optional<WrongPlay> gameAbove(Scale scale, long undecided) {
    Optional<WrongPlay> best = Optional.empty();
    long without = undecided;
    long tried = undecided + 2L * stored.automaton.size() + 2;
    while (tried > without) {
      Bounds bounds = scale.upTo(colours, tried);
      Optional<WrongPlay> game =
          (suspects.isEmpty()
                  ? new Prover(stored, bounds).quickGame()
                  : rows(bounds).counterexample())
              .map(found -> Replay.confirm(found, stored.automaton, bounds, stored.execution));
      without = game.isPresent() ? without : tried;
      best = game.isPresent() ? game : best;
      tried = best.isPresent() ? (without + scale.of(best.get())) / 2 : without;
    }
    return best;
  }

  /** Empty if no word is accepted, which a strong automaton allows only without even colours. */
  private OptionalInt shortestChain() {
    Least least = stored.shortestChain(belowRepetition);
    least.word().ifPresent(suspects::add);
    return least.value();
  }

  /** Returns 0 if the sizes are too costly. */
  private int smallestSize() {
    try {
      Least least =
          stored.smallestSize(Bounds.onAll(colours, belowRepetition.chain() + 1), BUDGET_FOR_SIZES);
      suspects.add(least.word().orElseThrow());
      return least.value().orElseThrow();
    } catch (LimitException e) {
      whyNoSizes = Optional.ofNullable(e.getMessage());
      return 0;
    }
  }

  private Optional<WrongPlay> plainGame(Bounds bounds) {
    return new OddPlays(stored.automaton, bounds).plainGame(suspects.get(suspects.size() - 1));
  }

  private Outcome rows(Bounds bounds) {
    return plainGame(bounds)
        .map(Outcome::fails)
        .orElseGet(() -> new OddPlays(stored.automaton, bounds).check(suspects));
  }

  /** The bound below is established, so no game could be much smaller than one that is found. */
  private Outcome byRows(Bounds bounds) {
    Outcome finding = rows(bounds);
    return finding
        .counterexample()
        .map(
            game -> Outcome.fails(Replay.confirm(game, stored.automaton, bounds, stored.execution)))
        .orElseGet(() -> stored.lastResort(bounds, finding, EnumSet.of(Player.ODD)));
  }
}
