package org.sepaut.verify.plan;

import java.util.List;
import java.util.function.Predicate;

/**
 * Steps in the order in which they are tried.
 *
 * @param deciding taken until the class is covered or a counterexample is known
 * @param shrinking then taken on the games that are smaller than the counterexample, until it is
 *     known to be a smallest one
 */
public record Plan(List<Step> deciding, List<Step> shrinking) implements Step {
  @Override
  public Findings take(Findings known) {
    Findings decided = takeUntil(Findings::isDecided, deciding, known);
    return decided.fails() && !decided.leavesNothing()
        ? takeUntil(Findings::leavesNothing, shrinking, decided)
        : decided;
  }

  private static Findings takeUntil(Predicate<Findings> isDone, List<Step> steps, Findings before) {
    Findings known = before;
    for (Step step : steps) {
      known = step.take(known);
      if (isDone.test(known)) {
        break;
      }
    }
    return known;
  }
}
