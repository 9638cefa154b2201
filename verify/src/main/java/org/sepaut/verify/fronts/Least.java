package org.sepaut.verify.fronts;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import java.util.OptionalInt;
import org.sepaut.verify.confirm.Fronts;

/**
 * The least value that an accepted word has, unless that is past the limit of the search.
 *
 * @param word a word with that value
 * @param fronts the certificate that no accepted word has less
 */
public record Least(OptionalInt value, Optional<IntList> word, Fronts fronts) {
  /** Returns the word, if its value is within a bound. */
  public Optional<IntList> wordWithin(long bound) {
    return word.filter(found -> value.getAsInt() <= bound);
  }
}
