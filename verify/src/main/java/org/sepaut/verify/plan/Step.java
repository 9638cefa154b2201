package org.sepaut.verify.plan;

import java.util.function.Predicate;

/** One check of the games that are still open. */
public interface Step {
  /** Takes the class with what is known of it so far, and returns what is known afterwards. */
  Findings take(Findings known);

  default Step onlyIf(Predicate<Findings> condition) {
    return known -> condition.test(known) ? take(known) : known;
  }
}
