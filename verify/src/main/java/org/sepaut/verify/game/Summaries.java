package org.sepaut.verify.game;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Parts of the one-line descriptions of games. */
public final class Summaries {
  private static final int MOST_SHOWN = 20;

  private Summaries() {}

  public static String vertices(long count) {
    return count + (count == 1 ? " vertex" : " vertices");
  }

  /** Joins the first few of some items. */
  public static String first(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, Math.min(count, MOST_SHOWN))
            .mapToObj(item)
            .collect(Collectors.joining(separator))
        + (count > MOST_SHOWN ? separator + "..." : "");
  }
}
