package org.sepaut.export.hoa.read;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Parity;
import org.sepaut.construct.PartialClass;
import org.sepaut.construct.Side;

/**
 * Parses the header items that sepaut adds to HOA, which state the convention and the class of
 * games.
 */
record ClassHeaders(HoaLexer lexer) {
  static final Set<String> ITEMS =
      Set.of(
          "colours", "parity", "accepts", "even-vertices", "odd-vertices", "vertices", "at-most");

  /**
   * Reads the value of one of the {@link #ITEMS}, and returns it added to what is {@code known}.
   */
  PartialClass read(String item, long position, PartialClass known) throws IOException {
    return switch (item) {
      case "colours" -> colours(position, known);
      case "parity" -> known.withParity(choice(Parity.MAX, Parity.MIN));
      case "accepts" -> known.accepting(choice(Side.EVEN, Side.ODD), false);
      case "even-vertices" -> known.with(Side.EVEN, bound("the number of even vertices", 0));
      case "odd-vertices" -> known.with(Side.ODD, bound("the number of odd vertices", 0));
      case "vertices" -> known.withVertices(bound("the number of vertices", 1));
      default -> known.withAtMost(caps());
    };
  }

  private PartialClass colours(long position, PartialClass known) throws IOException {
    int lowest = lexer.takeInt("the lowest colour");
    int highest = lexer.takeInt("the highest colour");
    if (highest < lowest || highest > Colours.MAX) {
      throw lexer.error(
          position,
          "the colours " + lowest + ".." + highest + " are no range within 0.." + Colours.MAX);
    }
    return known.withColours(lowest, highest);
  }

  private <T> T choice(T first, T second) throws IOException {
    for (T value : List.of(first, second)) {
      if (lexer.is(HoaLexer.Token.IDENTIFIER, value.toString())) {
        lexer.advance();
        return value;
      }
    }
    throw lexer.unexpected(first + " or " + second);
  }

  private Map<Integer, Long> caps() throws IOException {
    Map<Integer, Long> caps = new TreeMap<>();
    while (lexer.token() == HoaLexer.Token.NUMBER) {
      long position = lexer.position();
      int colour = (int) lexer.takeNumber("a colour", Colours.MAX);
      if (caps.put(colour, bound("the number of vertices of colour " + colour, 0)) != null) {
        throw lexer.error(position, "colour " + colour + " has two caps");
      }
    }
    return caps;
  }

  /** Reads a bound, which stands in quotes if it is too large for HOA's integers. */
  private long bound(String what, long least) throws IOException {
    long position = lexer.position();
    long value;
    if (lexer.token() == HoaLexer.Token.STRING) {
      String digits = lexer.takeText(HoaLexer.Token.STRING, what);
      value = digits.matches("[0-9]{1,19}") ? Long.parseUnsignedLong(digits) : -1;
    } else {
      value = lexer.takeNumber(what, Construction.MAX_EVEN_VERTICES);
    }
    if (value < least || value > Construction.MAX_EVEN_VERTICES) {
      throw lexer.error(
          position, what + " must be between " + least + " and " + Construction.MAX_EVEN_VERTICES);
    }
    return value;
  }
}
