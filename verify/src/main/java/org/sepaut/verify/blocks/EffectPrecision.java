package org.sepaut.verify.blocks;

/** Whether the search by blocks keeps the effects of rows apart, or unites them to save time. */
public enum EffectPrecision {
  /**
   * Rows that spend the same of each bound, and agree on being closed, become one whose effect is
   * the union of theirs. The time is polynomial. A merged row that is not wrong shows that none of
   * its rows is. A wrong one shows nothing, since the rounds of a loop may have mixed its rows.
   */
  MERGED,

  /** Each row is kept unless another subsumes it. A wrong row is then a counterexample. */
  EXACT
}
