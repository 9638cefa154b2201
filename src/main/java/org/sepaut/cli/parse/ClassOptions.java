package org.sepaut.cli.parse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import org.sepaut.cli.args.Conventions;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.load.Member;
import org.sepaut.cli.load.Members;
import org.sepaut.cli.load.Source;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Parity;
import org.sepaut.construct.PartialClass;
import org.sepaut.construct.Side;

/** Parses the options that give a class of games and its convention. */
public final class ClassOptions {
  /** The bounds, in the order in which a needless one is looked for. */
  private static final List<Option> BOUNDS =
      List.of(Option.VERTICES, Option.AT_MOST, Option.ODD, Option.EVEN);

  private ClassOptions() {}

  /** Returns all that the options say of one class. */
  public static PartialClass given(Arguments arguments) {
    PartialClass given =
        parse(
            arguments,
            arguments.integer(Option.COLOURS, leastHighest(arguments), Colours.MAX),
            arguments::bound);
    Conventions.requireColour(given, given.highest().orElse(2));
    return given;
  }

  static int leastHighest(Arguments arguments) {
    return Math.min(1, arguments.integer(Option.LOWEST_COLOUR, 0, 2).orElse(1));
  }

  static PartialClass parse(
      Arguments arguments, OptionalInt highest, Function<Option, OptionalLong> bounds) {
    return new PartialClass(
        arguments.integer(Option.LOWEST_COLOUR, 0, 2),
        highest,
        arguments.choice(Option.PARITY, Parity.values()),
        arguments.choice(Option.ACCEPTS, Side.values()),
        arguments.has(Option.SAFETY),
        bounds.apply(Option.EVEN),
        bounds.apply(Option.ODD),
        bounds.apply(Option.VERTICES),
        arguments.isNone(Option.AT_MOST)
            ? Optional.of(Map.of())
            : arguments.text(Option.AT_MOST).map(ClassOptions::caps));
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

  /**
   * Returns the class that a kind is built for. If the colours are missing, the error ends with
   * {@code hint}.
   */
  public static Convention forKind(Arguments arguments, String hint) {
    return forKind(arguments, given(arguments), hint);
  }

  static Convention forKind(Arguments arguments, PartialClass given, String hint) {
    int highest =
        given
            .highest()
            .orElseThrow(
                () ->
                    new UsageException(
                        Option.COLOURS + " is missing: " + Option.COLOURS.help + "." + hint));
    Conventions.requireCapsWithin(given, highest);
    noteNothingToLift(arguments);
    return Conventions.forKind(given, highest);
  }

  /** Notes each bound with the value {@code none}, in a call without a file. */
  public static void noteNothingToLift(Arguments arguments) {
    BOUNDS.stream()
        .filter(arguments::isNone)
        .forEach(bound -> arguments.noteIdle("no file has a bound to lift", bound));
  }

  /**
   * Notes the bounds that change none of some automata, for a command that has no other use for the
   * class.
   */
  public static void noteIdleBounds(Arguments arguments, List<? extends Source> sources) {
    PartialClass given = given(arguments);
    noteIdleBounds(
        arguments,
        new Members(sources.size(), index -> new Member(sources.get(index), given), 1, false));
  }

  /** The same for the members of lists. */
  public static void noteIdleBounds(Arguments arguments, Members members) {
    Function<PartialClass, PartialClass> needed = given -> given;
    for (Option bound : BOUNDS) {
      Function<PartialClass, PartialClass> without = needed.andThen(given -> lifting(bound, given));
      if (arguments.bounds(bound)
          && members.stream()
              .allMatch(member -> member.source().isSameFor(without.apply(member.given())))) {
        arguments.noteIdle("it bounds only the games, and not the automaton", bound);
        needed = without;
      }
    }
  }

  private static PartialClass lifting(Option bound, PartialClass given) {
    return switch (bound) {
      case VERTICES -> given.withVertices(PartialClass.UNBOUNDED);
      case AT_MOST -> given.withAtMost(Map.of());
      default -> given.with(bound == Option.EVEN ? Side.EVEN : Side.ODD, PartialClass.UNBOUNDED);
    };
  }
}
