package org.sepaut.verify.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sepaut.construct.LimitException;
import org.sepaut.verify.antichains.Heap;

/**
 * Steps in the order in which they are tried. A step that runs out of its budget or of memory adds
 * only that reason to what is known, and the next step follows.
 *
 * @param deciding taken until the class is covered or a counterexample is known
 * @param shrinking then taken on the games that are smaller than the counterexample, until it is
 *     known to be a smallest one
 */
public record Plan(List<Step> deciding, List<Step> shrinking) implements Step {
  static Plan of(Step... deciding) {
    return new Plan(List.of(deciding), List.of());
  }

  Plan shrinkingBy(Step... steps) {
    return new Plan(deciding, List.of(steps));
  }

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
      try {
        known = step.take(known);
      } catch (LimitException e) {
        known = known.stoppedBy(Optional.ofNullable(e.getMessage()));
      } catch (OutOfMemoryError e) {
        known = known.stoppedBy(Optional.of(Heap.outgrownBy("the check")));
      }
      if (isDone.test(known)) {
        break;
      }
    }
    return known;
  }
}
