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
import org.sepaut.verify.antichains.Chains;
import org.sepaut.verify.antichains.LeastWord;
import org.sepaut.verify.confirm.Replay;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;

/**
 * Finds the largest bounds that an automaton separates for, on the counted vertices and on all. It
 * starts from what the least chain and the least size of an accepted word prove, and then attempts
 * a proof at one bound after another. {@link LargestBounds} is its public face.
 */
public final class LargestBoundSearch {
  /** About a minute's search by sizes. */
  private static final long BUDGET_FOR_SIZES = 40_000_000_000L;

  /** Which vertices a bound counts. */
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
  private final ProofContext context;
  private final Function<WrongPlay, Counterexample> translate;

  /** No shortest chain is longer than a repetition that is accepted. */
  private final Bounds belowRepetition;

  private final List<IntList> suspects = new ArrayList<>();
  private Optional<String> whyNoSizes = Optional.empty();

  /** Prepares the search. {@code translate} puts a play into the user's terms. */
  public LargestBoundSearch(
      Automaton automaton, Function<WrongPlay, Counterexample> translate, Execution execution) {
    this.translate = translate;
    colours = automaton.colours();
    int repetition = Chains.repetition(automaton, automaton.won()).map(IntList::size).orElse(0);
    belowRepetition = Bounds.onEven(colours, Math.max(0, repetition - 1));
    context = new ProofContext(automaton, belowRepetition, execution);
  }

  public LargestBounds run() {
    if (!context.isStrong()) {
      Function<Bounds, Outcome> proof = bounds -> new Prover(context, bounds).attempt();
      return new LargestBounds(
          from(Scale.EVEN, 0, Proof.Basis.SEARCH, proof),
          from(Scale.ALL, 1, Proof.Basis.SEARCH, proof),
          whyNoSizes,
          false);
    }
    // Without an odd colour Odd wins no game.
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
    Optional<WrongPlay> game = plainGame(Bounds.onAll(colours, vertices));
    int size = game.isEmpty() ? smallestSize() : 0;
    Proof.Basis basis =
        size >= vertices ? Proof.Basis.CERTIFICATE : even.basis().orElse(Proof.Basis.CERTIFICATE);
    Function<Bounds, Outcome> proof =
        bounds -> game.map(found -> confirmed(found, bounds)).orElseGet(() -> byRows(bounds));
    return new LargestBounds(
        even, from(Scale.ALL, Math.max(vertices, size), basis, proof), whyNoSizes, true);
  }

  /**
   * Proves one bound after another, from {@code first} on, until one fails or is undecided. Any
   * bounds below {@code first} are known to hold, and rest on {@code below}.
   */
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

  /**
   * Looks for a small counterexample above an undecided bound. It bisects with the quick searches
   * alone, starting from a bound that allows any lasso of the automaton.
   */
  private Optional<WrongPlay> gameAbove(Scale scale, long undecided) {
    Optional<WrongPlay> best = Optional.empty();
    long without = undecided;
    long tried = undecided + 2L * context.automaton.size() + 2;
    while (tried > without) {
      Bounds bounds = scale.upTo(colours, tried);
      Optional<WrongPlay> game =
          (suspects.isEmpty()
                  ? new Prover(context, bounds).quickGame()
                  : rows(bounds).counterexample())
              .map(found -> Replay.confirm(found, context.automaton, bounds, context.execution));
      without = game.isPresent() ? without : tried;
      best = game.isPresent() ? game : best;
      tried = best.isPresent() ? (without + scale.of(best.get())) / 2 : without;
    }
    return best;
  }

  /**
   * Returns the least chain of an accepted word. It is empty if no word is accepted, which a strong
   * automaton allows only without even colours.
   */
  private OptionalInt shortestChain() {
    LeastWord least = context.shortestChain(belowRepetition);
    least.word().ifPresent(suspects::add);
    return least.value();
  }

  /** Returns the least size of an accepted word, or 0 if finding it is too costly. */
  private int smallestSize() {
    try {
      LeastWord least =
          context.smallestSize(
              Bounds.onAll(colours, belowRepetition.chain() + 1), BUDGET_FOR_SIZES);
      suspects.add(least.word().orElseThrow());
      return least.value().orElseThrow();
    } catch (LimitException e) {
      whyNoSizes = Optional.ofNullable(e.getMessage());
      return 0;
    }
  }

  private Optional<WrongPlay> plainGame(Bounds bounds) {
    return new OddPlays(context.automaton, bounds).plainGame(suspects.get(suspects.size() - 1));
  }

  private Outcome rows(Bounds bounds) {
    return plainGame(bounds)
        .map(Outcome::fails)
        .orElseGet(() -> new OddPlays(context.automaton, bounds).check(suspects));
  }

  /**
   * Settles one bound for a strong automaton. The bound below is proved, so a game that is found is
   * not shrunk any further.
   */
  private Outcome byRows(Bounds bounds) {
    Outcome outcome = rows(bounds);
    return outcome
        .counterexample()
        .map(game -> confirmed(game, bounds))
        .orElseGet(
            () ->
                new ExhaustiveFallback(context.automaton, bounds, context.execution)
                    .settle(outcome, EnumSet.of(Player.ODD)));
  }

  private Outcome confirmed(WrongPlay game, Bounds bounds) {
    return Outcome.fails(Replay.confirm(game, context.automaton, bounds, context.execution));
  }
}
