package org.sepaut.text.foreign;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the format that a line comes from, so that a reader can refuse a file by that name. */
public final class OtherFormats {
  private static final List<Map.Entry<String, String>> SIGNS =
      List.of(
          Map.entry("(/\\*.*\\*/\\s*)?HOA\\s*:", "HOA"),
          Map.entry("(strict\\s*)?(di)?graph[^,;]*(\\{|$)", "DOT"),
          Map.entry("(<\\?xml.*)?<graphml", "GraphML"),
          Map.entry("<\\?xml", "XML, such as GraphML"),
          Map.entry("(\\[\\s*)?\\{\\s*(\"|$)", "JSON"),
          Map.entry("#NEXUS", "NEXUS"),
          Map.entry("generali[sz]ed-parity", "a generalized-parity game"),
          Map.entry("paritysol", "a solution"),
          Map.entry("parity\\s+\\d+\\s*;", "a game in PGSolver's format"));

  private OtherFormats() {}

  public static Optional<String> of(String line) {
    return SIGNS.stream()
        .filter(sign -> Pattern.compile(sign.getKey()).matcher(line).lookingAt())
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
