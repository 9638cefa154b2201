package org.sepaut.export.graph.read;

import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;

/** Turns the value of a DOT label into the text that Graphviz shows for it. */
final class DotLabels {
  private DotLabels() {}

  /** {@code names} has what {@code \N} and the like stand for. */
  static String shown(DotTokens.Token value, Map<Character, String> names) {
    String text = value.text();
    if (value.sort() == DotTokens.Sort.HTML) {
      text =
          text.replaceAll("(?i)<br[^<>]*>", "\\\\n")
              .replaceAll("(?i)</td\\s*>", " ")
              .replaceAll("<[^<>]*>", "")
              .strip();
    }
    if (text.indexOf('\\') >= 0) {
      text = unescaped(text, names);
    }
    return text.indexOf('&') < 0 ? text : entities(text);
  }

  private static String unescaped(String text, Map<Character, String> names) {
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c != '\\' || at + 1 == text.length()) {
        shown.append(c);
        continue;
      }
      char escaped = text.charAt(++at);
      if ("nlr".indexOf(escaped) < 0) {
        shown.append(names.getOrDefault(escaped, String.valueOf(escaped)));
      } else if (at + 1 < text.length()) {
        // These end a line, so the last starts no other.
        shown.append('\n');
      }
    }
    return shown.toString();
  }

  private static String entities(String text) {
    try {
      return StringEscapeUtils.unescapeHtml4(text);
    } catch (IllegalArgumentException pastUnicode) {
      return text;
    }
  }
}
