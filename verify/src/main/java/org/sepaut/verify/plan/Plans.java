package org.sepaut.verify.plan;

import static org.sepaut.verify.blocks.EffectPrecision.EXACT;
import static org.sepaut.verify.blocks.EffectPrecision.MERGED;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sepaut.construct.LimitException;
import org.sepaut.verify.Search;
import org.sepaut.verify.blocks.BlockSearch;
import org.sepaut.verify.blocks.EffectPrecision;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.plan.Budget.Pace;

/** Which {@link Steps} each question gets, in which order, and with which {@link Budget}. */
public record Plans(Steps steps) {
  /** The plan of {@code verify} when no method is named. */
  public Plan verify(Bounds asked, boolean isSizeGiven) {
    Step merged = briefly(MERGED, Budget.WAIT).onlyIf(known -> !coverAll(known, Budget.MOMENT));
    if (isSizeGiven && needsBlocks(asked, asked.vertices())) {
      return new Plan(List.of(merged, steps.strategies(Budget.MOMENT), byBlocks()), List.of());
    }
    Step gameOfAProof =
        known ->
            known.failing(
                new Plan(
                        List.of(
                            steps.certificates(Budget.BRIEF_CERTIFICATES), steps.arrangements()),
                        List.of())
                    .take(known)
                    .counterexample());
    return new Plan(
        List.of(
            merged,
            steps.strategies(isSizeGiven ? Budget.UNLIMITED : Budget.WAIT),
            new Plan(
                    List.of(briefly(EXACT, Budget.BRIEF_BLOCKS)),
                    List.of(briefly(EXACT, Budget.BRIEF_SHRINKING)))
                .onlyIf(known -> known.stop().isEmpty()),
            withinMeans(gameOfAProof)
                .onlyIf(known -> asked.chain() < Long.MAX_VALUE && passesFit(Budget.MINIMISING))),
        List.of());
  }

  /** The plan of {@code verify --method blocks}, and of each candidate of {@code smallest}. */
  public Plan byBlocks() {
    return new Plan(
        List.of(steps.blocks(MERGED, Budget.UNLIMITED), steps.blocks(EXACT, Budget.UNLIMITED)),
        List.of());
  }

  /** The plan of {@code prove}. */
  public Plan prove() {
    return proofAfter(steps.certificates(Budget.UNLIMITED));
  }

  /**
   * Follows a first step by the searches that settle what has no certificate. Blocks suit a small
   * automaton, and arrangements a small bound, so the one that is cheaper to begin goes first.
   */
  Plan proofAfter(Step first) {
    Predicate<Findings> arrangementsAreCheaper =
        known ->
            BlockSearch.setupSteps(steps.automaton)
                > steps.work(Budget.NEGLIGIBLE, Pace.BLOCKS)
                    + steps.arrangementsOf(known).mostSteps();
    return new Plan(
        List.of(
            first,
            steps.arrangements().onlyIf(arrangementsAreCheaper),
            steps.blocks(MERGED, Budget.PROOF_BY_MERGED_BLOCKS),
            steps.blocks(EXACT, Budget.PROOF_BY_EXACT_BLOCKS),
            steps.arrangements().onlyIf(arrangementsAreCheaper.negate()),
            strategiesIfTheyCoverAll(Budget.PROOF_BY_STRATEGIES),
            steps.strategies(Budget.LOOK_BY_STRATEGIES)),
        List.of(
            steps.blocks(EXACT, Budget.SHRINKING).onlyIf(known -> hasFewStates()),
            steps.strategies(Budget.SHRINKING)));
  }

  private Step strategiesIfTheyCoverAll(Budget budget) {
    return steps.strategies(budget).onlyIf(known -> coverAll(known, budget));
  }

  private boolean coverAll(Findings known, Budget budget) {
    return steps.reachOfStrategies(known, budget) >= known.remaining().vertices();
  }

  /** Searches by blocks, unless minimising or ordering the states would take much of the time. */
  private Step briefly(EffectPrecision precision, Budget budget) {
    return withinMeans(
        steps
            .blocks(precision, budget)
            .onlyIf(
                known ->
                    passesFit(Budget.MINIMISING)
                        && steps.blockSearch().setupSteps()
                            <= steps.work(budget, Pace.BLOCKS) / 8));
  }

  /** Lets a step run out of its budget or of memory without the loss of what was known. */
  private static Step withinMeans(Step step) {
    return known -> {
      try {
        return step.take(known);
      } catch (LimitException | OutOfMemoryError e) {
        return known.stoppedBy(Optional.ofNullable(e.getMessage()));
      }
    };
  }

  private boolean passesFit(Budget budget) {
    return steps.automaton.transitions() * steps.automaton.colours().count()
        <= steps.work(budget, Pace.PASSES);
  }

  private boolean hasFewStates() {
    return BlockSearch.setupSteps(steps.automaton)
        <= steps.work(Budget.ORDERING_TO_SHRINK, Pace.BLOCKS);
  }

  /** Returns whether the minimal automaton is small enough for exact blocks to pay. */
  public boolean suitsBlocks() {
    return steps.blockSearch().setupSteps() <= steps.work(Budget.ORDERING_THAT_PAYS, Pace.BLOCKS);
  }

  /** Returns whether only blocks would cover the games of up to so many vertices. */
  public boolean needsBlocks(Bounds asked, long vertices) {
    return vertices > Search.MAX_VERTICES
        || (steps.searcher(asked).estimate((int) vertices).seconds()
                > steps.seconds(Budget.LONG_WAIT)
            && suitsBlocks());
  }
}
