package org.sepaut.cli.report.verdict;

import java.util.Locale;
import org.apache.commons.text.CaseUtils;
import org.sepaut.cli.table.Table;

/** What the table of verdicts can say of an automaton, in the order of its columns. */
public enum Finding {
  STATES,
  VERDICT,
  LARGEST_EVEN,
  LARGEST_ODD,
  LARGEST_VERTICES,
  /** The bounds just past the largest ones, where no game is known to fail. */
  UNDECIDED_AT,
  COUNTEREXAMPLE,
  SEARCHED,
  PROVED,
  SHARD;

  String heading(Table.Form form) {
    String words = name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return form.isForPeople() ? words : CaseUtils.toCamelCase(words, false);
  }
}
