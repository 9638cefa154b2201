package org.sepaut.text.phrase;

import java.io.File;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pieces of English that the messages of several modules share. */
public final class Phrases {
  private static final int MAX_ITEMS_SHOWN = 20;

  private Phrases() {}

  public static String vertices(long count) {
    return count + (count == 1 ? " vertex" : " vertices");
  }

  public static String states(Number count) {
    return count + (count.doubleValue() == 1 ? " state" : " states");
  }

  /**
   * Writes an infinite word, given what is read once, which may be empty, and what is then
   * repeated.
   */
  public static String endless(String prefix, String cycle) {
    return (prefix.isEmpty() ? "" : prefix + ", then ") + "(" + cycle + ") for ever";
  }

  /** Joins the first few of {@code count} items, and stands "..." for the rest. */
  public static String firstFew(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, Math.min(count, MAX_ITEMS_SHOWN))
            .mapToObj(item)
            .collect(Collectors.joining(separator))
        + (count > MAX_ITEMS_SHOWN ? separator + "..." : "");
  }

  /** Writes caps on colours as {@code --at-most} takes them. */
  public static String caps(Map<Integer, Long> caps) {
    return caps.entrySet().stream()
        .map(cap -> cap.getKey() + ":" + cap.getValue())
        .collect(Collectors.joining(","));
  }

  /** Says how to get a heap of so many gigabytes, in the way that this Java was started. */
  public static String moreMemory(long gigabytes) {
    String option = "-Xmx" + gigabytes + "g";
    if (System.getProperty("sepaut.launcher") == null) {
      return "Give Java more, as in 'java " + option + " ...'";
    }
    return "Give Java more, as in "
        + (File.separatorChar == '/' ? "JAVA_OPTS=" + option : "'set JAVA_OPTS=" + option + "'");
  }
}
