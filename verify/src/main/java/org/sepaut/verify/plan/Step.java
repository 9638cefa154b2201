package org.sepaut.verify.plan;

import java.util.function.Predicate;

/** One check of the games that are still open. */
public interface Step {
  /** Takes the class with what is known of it so far, and returns what is known afterwards. */
  Findings take(Findings known);

  default Step onlyIf(Predicate<Findings> condition) {
    return known -> condition.test(known) ? take(known) : known;
  }

  /** Takes this step again for as long as it finds a smaller counterexample. */
  default Step repeatedWhileItShrinks() {
    return first -> {
      Findings known = first;
      Findings before;
      do {
        before = known;
        // As a plan, a round that runs out of means keeps what the earlier rounds found.
        known = Plan.of(this).take(before);
      } while (!known.leavesNothing() && !known.remaining().equals(before.remaining()));
      return known;
    };
  }
}
