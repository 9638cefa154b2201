package org.sepaut.export.entries;

/** What an entry of a stream is written in. */
public enum Syntax {
  HOA,
  NEWICK,
  TABLE,
  /** Text that is none of the others. */
  UNKNOWN
}
