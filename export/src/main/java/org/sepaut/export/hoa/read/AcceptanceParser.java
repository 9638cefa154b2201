package org.sepaut.export.hoa.read;

import java.io.IOException;
import org.sepaut.export.listed.Acceptance;

/** Parses an acceptance condition. */
final class AcceptanceParser {
  private final HoaLexer lexer;
  private final long position;
  private int set = Acceptance.NO_SET;

  private AcceptanceParser(HoaLexer lexer, long position) {
    this.lexer = lexer;
    this.position = position;
  }

  /** Parses the condition of a header item that stands at {@code position}. */
  static Acceptance parse(HoaLexer lexer, long position) throws IOException {
    AcceptanceParser parser = new AcceptanceParser(lexer, position);
    int cycles = parser.disjunction(0);
    return new Acceptance(parser.set, cycles);
  }

  private int disjunction(int depth) throws IOException {
    int cycles = 0;
    do {
      int all = atom(depth);
      while (lexer.skip('&')) {
        all &= atom(depth);
      }
      cycles |= all;
    } while (lexer.skip('|'));
    return cycles;
  }

  private int atom(int depth) throws IOException {
    if (depth < LabelParser.MAX_NESTING && lexer.skip('(')) {
      int cycles = disjunction(depth + 1);
      lexer.expect(')');
      return cycles;
    }
    return switch (lexer.takeText(HoaLexer.Token.IDENTIFIER, "an acceptance condition")) {
      case "t" -> Acceptance.ALL;
      case "f" -> 0;
      case "Inf" -> infinitelyOften();
      case "Fin" -> Acceptance.ALL ^ infinitelyOften();
      default ->
          throw lexer.error(position, "an acceptance condition is made of t, f, Inf and Fin");
    };
  }

  private int infinitelyOften() throws IOException {
    lexer.expect('(');
    boolean negated = lexer.skip('!');
    int named = lexer.takeInt("an acceptance set");
    lexer.expect(')');
    if (set != Acceptance.NO_SET && set != named) {
      throw lexer.error(
          position,
          "this acceptance condition has several sets, and only one is supported; Spot's autfilt"
              + " --buchi --deterministic may reduce it");
    }
    set = named;
    return Acceptance.MIXED | (negated ? Acceptance.UNMARKED : Acceptance.MARKED);
  }
}
