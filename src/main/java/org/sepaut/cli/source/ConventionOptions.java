package org.sepaut.cli.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Numbers;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Parity;
import org.sepaut.construct.Side;
import org.sepaut.export.HoaReader;
import org.sepaut.verify.Player;

/**
 * The options that say how the user speaks of an automaton, apart from the highest colour and the
 * bounds.
 */
public record ConventionOptions(
    OptionalInt lowest,
    Optional<Parity> parity,
    Optional<Side> accepts,
    boolean safety,
    Map<Integer, Long> atMost) {
  public static final List<Option> OPTIONS =
      List.of(Option.AT_MOST, Option.LOWEST_COLOUR, Option.PARITY, Option.ACCEPTS, Option.SAFETY);

  public static ConventionOptions of(Arguments arguments) {
    return new ConventionOptions(
        arguments.integer(Option.LOWEST_COLOUR, 0, 2),
        arguments.choice(Option.PARITY, Parity.values()),
        arguments.choice(Option.ACCEPTS, Side.values()),
        arguments.has(Option.SAFETY),
        arguments.bounds(Option.AT_MOST)
            ? caps(arguments.text(Option.AT_MOST).orElseThrow())
            : Map.of());
  }

  private static Map<Integer, Long> caps(String text) {
    Map<Integer, Long> caps = new TreeMap<>();
    for (String item : text.split(",", -1)) {
      String[] parts = item.split(":", -1);
      if (parts.length != 2) {
        throw new UsageException(
            Option.AT_MOST
                + " takes pairs of a colour and a count, as in 2:1,4:3, not '"
                + text
                + "'.");
      }
      int colour =
          (int) Numbers.parse("each colour in " + Option.AT_MOST, parts[0], 0, Colours.MAX);
      if (caps.put(
              colour,
              Numbers.parse(
                  "each count in " + Option.AT_MOST, parts[1], 0, Construction.MAX_EVEN_VERTICES))
          != null) {
        throw new UsageException(Option.AT_MOST + " names colour " + colour + " twice.");
      }
    }
    return caps;
  }

  /** Returns the least value of {@code -c}. */
  public int leastHighest() {
    return Math.min(1, lowest.orElse(1));
  }

  /** Checks that there is a colour up to {@code highest}. */
  void requireColour(int highest) {
    if (highest < lowest.orElse(1)) {
      throw new UsageException(
          Option.LOWEST_COLOUR + " 2 needs " + Option.COLOURS + " to be at least 2.");
    }
  }

  /** Checks that each cap is on a colour up to {@code highest}. */
  public void requireCapsWithin(int highest) {
    for (int colour : atMost.keySet()) {
      if (colour < lowest.orElse(1) || colour > highest) {
        throw new UsageException(
            Option.AT_MOST
                + " names colour "
                + colour
                + ", but the colours are "
                + lowest.orElse(1)
                + ".."
                + highest
                + ".");
      }
    }
  }

  public Side target() {
    return accepts.isEmpty() ? Side.EVEN : safety ? accepts.get().opponent() : accepts.get();
  }

  /** Returns these options as a description of a file. */
  public HoaReader.Overrides overrides(
      OptionalInt highest,
      OptionalLong vertices,
      OptionalLong even,
      OptionalLong odd,
      Set<HoaReader.Bound> lifted) {
    return new HoaReader.Overrides(
        lowest, highest, even, odd, vertices, atMost, parity, accepts, lifted, safety);
  }

  /** Returns the convention of a construction, with the caps on the colours that it has. */
  public Convention convention(
      int highest, OptionalLong vertices, OptionalLong even, OptionalLong odd) {
    requireColour(highest);
    GameClass games =
        new GameClass(
            lowest.orElse(1),
            highest,
            parity.orElse(Parity.MAX),
            vertices,
            even,
            odd,
            new TreeMap<>(atMost).headMap(highest, true));
    Convention convention = new Convention(games, target(), false).withSafety(safety);
    if (convention.bound().isEmpty()) {
      throw missingBound(convention, "");
    }
    return convention;
  }

  /**
   * Returns the same games with each bound as low as the others make it, which gives the kinds
   * their fewest states.
   */
  public static Convention tightened(Convention convention) {
    GameClass games = convention.games();
    long chain = convention.chainBound().getAsLong();
    if (games.bound(convention.target()).isPresent() || chain < convention.bound().getAsLong()) {
      games = games.with(convention.target(), chain);
    }
    long vertices = convention.games().mostVertices().orElse(0);
    return convention.withGames(
        vertices > 0 && vertices <= Construction.MAX_EVEN_VERTICES
            ? games.withVertices(vertices)
            : games);
  }

  /** Names the options that would give a convention its bound. */
  public static UsageException missingBound(Convention convention, String remark) {
    Side target = convention.target();
    Option needed = target == Side.EVEN ? Option.EVEN : Option.ODD;
    return new UsageException(
        needed
            + " is missing"
            + remark
            + ". A "
            + (convention.safety() ? "safety" : "reachability")
            + " automaton that accepts "
            + Player.of(convention.accepts())
            + "'s plays counts "
            + target
            + " vertices: bound those with "
            + needed
            + ", or all with "
            + Option.VERTICES
            + ".");
  }
}
