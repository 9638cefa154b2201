package org.sepaut.export.hoa.read;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Parity;
import org.sepaut.construct.Side;
import org.sepaut.export.hoa.read.HoaLexer.Token;

/** What the header items that sepaut adds to HOA say. */
final class OwnHeaders {
  static final Set<String> ITEMS =
      Set.of(
          "colours", "parity", "accepts", "even-vertices", "odd-vertices", "vertices", "at-most");

  /** The colours alone, without any bound. Every file that sepaut writes has them. */
  Optional<GameClass> colours = Optional.empty();

  Optional<Parity> parity = Optional.empty();
  Optional<Side> accepts = Optional.empty();
  OptionalLong even = OptionalLong.empty();
  OptionalLong odd = OptionalLong.empty();
  OptionalLong vertices = OptionalLong.empty();
  final Map<Integer, Long> atMost = new TreeMap<>();

  private final HoaLexer lexer;

  OwnHeaders(HoaLexer lexer) {
    this.lexer = lexer;
  }

  void read(String item, long position) throws IOException {
    switch (item) {
      case "colours" -> colours(position);
      case "parity" -> parity = Optional.of(choice(Parity.MAX, Parity.MIN));
      case "accepts" -> accepts = Optional.of(choice(Side.EVEN, Side.ODD));
      case "even-vertices" -> even = OptionalLong.of(bound("the number of even vertices", 0));
      case "odd-vertices" -> odd = OptionalLong.of(bound("the number of odd vertices", 0));
      case "vertices" -> vertices = OptionalLong.of(bound("the number of vertices", 1));
      default -> caps();
    }
  }

  private void colours(long position) throws IOException {
    try {
      colours =
          Optional.of(
              GameClass.over(
                  lexer.takeInt("the lowest colour"), lexer.takeInt("the highest colour")));
    } catch (IllegalArgumentException e) {
      throw lexer.error(position, String.valueOf(e.getMessage()));
    }
  }

  private <T> T choice(T first, T second) throws IOException {
    for (T value : List.of(first, second)) {
      if (lexer.is(Token.IDENTIFIER, value.toString())) {
        lexer.advance();
        return value;
      }
    }
    throw lexer.unexpected(first + " or " + second);
  }

  private void caps() throws IOException {
    while (lexer.token() == Token.NUMBER) {
      long position = lexer.position();
      int colour = (int) lexer.takeNumber("a colour", Colours.MAX);
      if (atMost.put(colour, bound("the number of vertices of colour " + colour, 0)) != null) {
        throw lexer.error(position, "colour " + colour + " has two caps");
      }
    }
  }

  /** A bound past HOA's integers stands in quotes. */
  private long bound(String what, long least) throws IOException {
    long position = lexer.position();
    long value;
    if (lexer.token() == Token.STRING) {
      String digits = lexer.takeText(Token.STRING, what);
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
