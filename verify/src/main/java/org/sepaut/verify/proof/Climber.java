package org.sepaut.verify.proof;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.verify.LargestBounds;
import org.sepaut.verify.confirm.Replay;
import org.sepaut.verify.fronts.Chains;
import org.sepaut.verify.fronts.Least;
import org.sepaut.verify.fronts.Sizes;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.game.WrongPlay;

/**
 * Finds the largest bounds that an automaton separates for. It starts from what the chains and the
 * sizes prove, and goes up one by one. {@link LargestBounds} is its public face.
 */
public final class Climber {
  /** About a minute's search by sizes. */
  private static final long BUDGET_FOR_SIZES = 40_000_000_000L;

  /**
   * How far it got.
   *
   * @param next the lowest bound that is not established, or {@link Long#MAX_VALUE} if all are
   * @param counterexample a game within that bound, unless it is undecided
   */
  public record Height(long next, Optional<WrongPlay> counterexample) {
    static final Height ALL = new Height(Long.MAX_VALUE, Optional.empty());
  }

  public record Heights(Height even, Height all, Optional<String> whyNoSizes) {}

  private final Colours colours;
  private final Stored stored;

  /** No shortest chain is longer than a repetition that is accepted. */
  private final Bounds belowRepetition;

  private final List<IntList> suspects = new ArrayList<>();
  private Optional<String> whyNoSizes = Optional.empty();

  public Climber(Automaton automaton, Execution execution) {
    colours = automaton.colours();
    int repetition = Chains.repetition(automaton, automaton.won()).map(IntList::size).orElse(0);
    belowRepetition = Bounds.onEven(colours, Math.max(0, repetition - 1));
    stored = new Stored(automaton, belowRepetition, execution);
  }

  public Heights climb() {
    if (!stored.isStrong()) {
      Function<Bounds, Outcome> proof = bounds -> new Prover(stored, bounds).attempt();
      return new Heights(from(0, Bounds::onEven, proof), from(1, Bounds::onAll, proof), whyNoSizes);
    }
    // Without an odd colour she wins no game.
    OptionalInt chain =
        Bounds.onEven(colours, 1).odd() == 0 ? OptionalInt.empty() : shortestChain();
    if (chain.isEmpty()) {
      return new Heights(Height.ALL, Height.ALL, whyNoSizes);
    }
    Height even = from(chain.getAsInt(), Bounds::onEven, this::byRows);
    // A game that Odd wins has an odd vertex.
    long vertices = even.next() + 1;
    if (plainGame(Bounds.onAll(colours, vertices)).isEmpty()) {
      vertices = Math.max(vertices, smallestSize());
    }
    return new Heights(even, from(vertices, Bounds::onAll, this::byRows), whyNoSizes);
  }

  private Height from(
      long first, BiFunction<Colours, Long, Bounds> within, Function<Bounds, Outcome> proof) {
    for (long bound = first; ; bound++) {
      Outcome outcome = proof.apply(within.apply(colours, bound));
      if (outcome.basis().isEmpty()) {
        return new Height(bound, outcome.counterexample());
      }
    }
  }

  /** Empty if no word is accepted, which a strong automaton allows only without even colours. */
  private OptionalInt shortestChain() {
    Least least = stored.chains.least(belowRepetition);
    int harmless = least.value().orElse(1) - 1;
    if (harmless >= 0) {
      stored.confirmChains(least, Bounds.onEven(colours, harmless).withoutCaps());
    }
    least.word().ifPresent(suspects::add);
    return least.value();
  }

  /** Returns 0 if the sizes are too costly. */
  private int smallestSize() {
    Least least;
    try {
      least =
          Sizes.least(
              stored.automaton,
              Bounds.onAll(colours, belowRepetition.chain() + 1),
              BUDGET_FOR_SIZES,
              stored.execution);
    } catch (LimitException e) {
      whyNoSizes = Optional.ofNullable(e.getMessage());
      return 0;
    }
    int size = least.value().orElseThrow();
    if (size > 1) {
      stored.confirmSizes(least, Bounds.onAll(colours, size - 1));
    }
    suspects.add(least.word().orElseThrow());
    return size;
  }

  private Optional<WrongPlay> plainGame(Bounds bounds) {
    return new OddPlays(stored.automaton, bounds).plainGame(suspects.get(suspects.size() - 1));
  }

  /** The bound below is established, so no game could be much smaller than one that is found. */
  private Outcome byRows(Bounds bounds) {
    Finding finding =
        plainGame(bounds)
            .map(Finding::fails)
            .orElseGet(() -> new OddPlays(stored.automaton, bounds).check(suspects));
    return finding.counterexample().isEmpty()
        ? stored.lastResort(bounds, finding)
        : new Outcome(
            Optional.empty(),
            finding
                .counterexample()
                .map(game -> Replay.confirm(game, stored.automaton, bounds, stored.execution)),
            Optional.empty(),
            0);
  }
}
