package org.sepaut.export.graph.read;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sepaut.construct.Colours;

/** Reads the colours on an edge, such as {@code 3}, {@code c1 | c3} or {@code [1-4, 6.0]}. */
final class ColourLists {
  private static final String BLANK = "[\\s\\p{Z}]";
  private static final String NUMBER = "[cC]?([0-9]{1,9})(?:\\.0+)?";
  private static final String DASH = "(?:[-\u2013]|\\.\\.)";

  /** A colour or a range, an opening bracket, a closing one, or what parts them. */
  private static final Pattern PIECE =
      Pattern.compile(
          NUMBER
              + ("(?:(?:" + DASH + "| " + DASH + " )" + NUMBER + ")?(?![\\w(\\[{])")
              + "|([(\\[{])|([)\\]}])(?!\\w)|[,|]|"
              + BLANK);

  private static final int MAX_REMEMBERED = 1 << 12;
  private static final int SHORT = 200;

  /** Most edges have one of a few labels. */
  private final Map<String, Optional<BitSet>> remembered = new HashMap<>();

  /** Returns the colours of a text, perhaps none, or nothing if it has anything else. */
  Optional<BitSet> of(String text) {
    return text.length() <= SHORT
            && (remembered.size() < MAX_REMEMBERED || remembered.containsKey(text))
        ? remembered.computeIfAbsent(text, ColourLists::parse)
        : parse(text);
  }

  private static Optional<BitSet> parse(String text) {
    BitSet colours = new BitSet();
    StringBuilder open = new StringBuilder();
    Matcher piece = PIECE.matcher(text);
    for (int at = 0; at < text.length(); at = piece.end()) {
      if (!piece.region(at, text.length()).lookingAt()) {
        return Optional.empty();
      }
      if (piece.group(1) != null) {
        int first = Integer.parseInt(piece.group(1));
        int last = piece.group(2) == null ? first : Integer.parseInt(piece.group(2));
        if (first > last || last > Colours.MAX) {
          return Optional.empty();
        }
        colours.set(first, last + 1);
      } else if (piece.group(3) != null) {
        open.append(")]}".charAt("([{".indexOf(piece.group(3))));
      } else if (piece.group(4) != null) {
        if (open.isEmpty() || open.charAt(open.length() - 1) != piece.group(4).charAt(0)) {
          return Optional.empty();
        }
        open.setLength(open.length() - 1);
      }
    }
    return Optional.of(colours).filter(all -> open.isEmpty());
  }
}
