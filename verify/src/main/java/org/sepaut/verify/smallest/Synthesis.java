package org.sepaut.verify.smallest;

import it.unimi.dsi.fastutil.ints.IntList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.TransitionTable;
import org.sepaut.verify.Player;
import org.sepaut.verify.Smallest;
import org.sepaut.verify.blocks.BlockSearch;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.graph.Lasso;
import org.sepaut.verify.graph.RowGraph;

/**
 * Raises the lower bound one state at a time. For each number of states, it asks for a candidate,
 * looks for a fault, excludes that, and asks again. {@link Smallest} is its public face.
 */
public final class Synthesis {
  /** With more states than these to refute, or to beat, no search would get anywhere. */
  private static final int MOST_TO_REFUTE = 60;

  private static final int MOST_TO_BEAT = 200;

  private final Convention convention;
  private final Bounds bounds;
  private final boolean weak;
  private final int knownBound;
  private final long started = System.nanoTime();
  private final Duration limit;

  /** Hears of the bounds, and of nothing else. */
  private final Execution.Progress progress;

  private final Execution execution;

  /** They hold for any number of states. */
  private final List<Fault> faults = new ArrayList<>();

  private Automaton best;
  private int atLeast;
  private Optional<Formula> refutation = Optional.empty();

  /** Starts from a strong separator of its convention's class. */
  public Synthesis(Automaton known, boolean weak, Duration limit, Execution execution) {
    convention = known.convention();
    bounds = Bounds.of(convention);
    this.weak = weak;
    this.limit = limit;
    progress = execution.progress();
    this.execution =
        new Execution(execution.threads(), execution.maxStates(), (task, done, total) -> {});
    best = known;
    knownBound = KnownBound.states(convention, weak).intValueExact();
    atLeast = knownBound;
    // No separator accepts at once, and this fault says so.
    Arrays.stream(bounds.letters())
        .filter(colour -> colour % 2 == 1)
        .limit(1)
        .forEach(
            odd ->
                faults.add(
                    new Fault(
                        new RowGraph(new int[] {odd}, Player.ODD),
                        new Lasso(IntList.of(), IntList.of(odd)))));
  }

  public void run() {
    if (faults.isEmpty()) {
      best =
          TransitionTable.of(best.colours(), 1, (state, colour) -> 0)
              .describedAs("the automaton that decides at once", convention);
      return;
    }
    if (!isOutOfReach() && !isTree(best)) {
      best = StrongTree.of(best, execution);
    }
    try {
      while (atLeast < best.size() && !isOutOfReach()) {
        progress.report("states", atLeast, best.size());
        Optional<Automaton> found = ask(atLeast);
        best = found.orElse(best);
        atLeast += found.isPresent() ? 0 : 1;
      }
    } catch (Formula.Timeout e) {
      // The bounds stand as they are.
    }
  }

  private boolean isTree(Automaton automaton) {
    try {
      Derived.asTree(automaton, execution);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  public boolean isOutOfReach() {
    return atLeast < best.size() && (knownBound > MOST_TO_REFUTE || best.size() > MOST_TO_BEAT);
  }

  /**
   * Returns a separator with so many states, or else keeps the formula that shows that there is
   * none.
   */
  private Optional<Automaton> ask(int states) throws Formula.Timeout {
    Formula formula = new Formula();
    Encoding encoding =
        weak
            ? new TableEncoding(formula, convention, states)
            : new TreeEncoding(formula, convention, states);
    faults.forEach(encoding::exclude);
    while (formula.isSatisfiable(limit.minusNanos(System.nanoTime() - started))) {
      Automaton candidate = encoding.candidate();
      Optional<Fault> fault = faultOf(candidate);
      if (fault.isEmpty()) {
        return Optional.of(candidate);
      }
      faults.add(fault.get());
      encoding.exclude(fault.get());
    }
    refutation = Optional.of(formula);

    return Optional.empty();
  }

  private Optional<Fault> faultOf(Automaton candidate) {
    BlockSearch.Coverage found =
        new BlockSearch(TransitionTable.copyOf(candidate, execution), execution)
            .run(
                bounds,
                weak ? EnumSet.allOf(Player.class) : EnumSet.of(Player.ODD),
                Long.MAX_VALUE);
    if (found.wrong().isEmpty() && found.stop().isPresent()) {
      throw new LimitException("the search by blocks " + found.stop().get());
    }
    return found.wrong().map(wrong -> new Fault(wrong.row(), wrong.word()));
  }

  public Automaton best() {
    return best;
  }

  public int atLeast() {
    return atLeast;
  }

  /**
   * Returns the formula for one state fewer than {@link #atLeast}. If a known bound gave that, this
   * asks the solver now.
   */
  public Optional<Formula> refutation() {
    try {
      if (refutation.isEmpty()
          && !isOutOfReach()
          && atLeast > 1
          && atLeast <= MOST_TO_BEAT
          && ask(atLeast - 1).isPresent()) {
        throw new IllegalStateException("a separator is below the lower bound");
      }
    } catch (Formula.Timeout e) {
      // There is no formula to show.
    }
    return refutation;
  }
}
