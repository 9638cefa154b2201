package org.sepaut.cli.source;

import java.io.IOException;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Kind;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.Parity;
import org.sepaut.construct.Update;
import org.sepaut.text.TextInput;
import org.sepaut.text.phrase.Phrases;
import org.sepaut.verify.ParityGame;
import org.sepaut.verify.PgSolver;

/** The game that a command reads, and the files that it writes of it. */
public record GameOptions(String file, Optional<Parity> parity, GameFiles outputs) {
  public static GameOptions of(Arguments arguments) {
    if (arguments.operands(1).isEmpty()) {
      throw new UsageException("GAME is missing: name a PGSolver file, or - for standard input.");
    }
    return new GameOptions(
        arguments.operands(1).get(0),
        arguments.choice(Option.PARITY, Parity.values()),
        GameFiles.of(arguments, Option.GAME_OUTPUTS, List.of(Console.STANDARD_STREAM)));
  }

  /**
   * Returns the automaton that reads a game's plays forwards, for which {@code slim} can use its
   * size.
   */
  public static Construction forwards(Kind kind, Update update, ParityGame game) {
    Convention paper = Convention.ofPaper(game.colours(), OptionalLong.of(game.evenVertices()));
    return Construction.of(kind, update, paper.withGames(paper.games().withVertices(game.size())));
  }

  /** Opens the outputs, and reads the game. */
  public ParityGame load(Console console, Outputs opened) throws IOException {
    try (TextInput input = console.open(file)) {
      for (String name : outputs.names()) {
        opened.openApartFrom(file, name);
      }
      ParityGame game = PgSolver.read(input, console::warn, console::note);
      return parity.isPresent() ? game.withParity(parity.get()) : game;
    }
  }

  /** Tells the size of the game, and which parity it was taken to have. */
  public void describe(ParityGame game, Console console) {
    console.note(
        "game: "
            + Phrases.vertices(game.size())
            + ", "
            + priorities(game)
            + ", e = "
            + game.evenVertices());
    String decides =
        game.parity()
            + "-parity, so the "
            + (game.parity() == Parity.MAX ? "highest" : "lowest")
            + " priority decides";
    console.note(
        parity.isPresent()
            ? decides
            : game.parity() == Parity.MIN
                ? "the file says " + decides + "; --parity max overrides this"
                : "assuming " + decides + "; --parity min overrides this");
  }

  private static String priorities(ParityGame game) {
    LongSummaryStatistics own =
        IntStream.range(0, game.size()).mapToLong(game::priority).summaryStatistics();
    String range = own.getMin() + ".." + own.getMax();
    try {
      Colours colours = game.colours();
      boolean same = game.parity() == Parity.MAX && range.equals(colours.toString());
      return "priorities "
          + range
          + (same ? "" : ", renumbered to the colours " + colours)
          + " (c = "
          + colours.highest()
          + ")";
    } catch (LimitException e) {
      // Its components may each have few.
      return "priorities " + range + ", which make more than " + Colours.MAX + " colours";
    }
  }
}
