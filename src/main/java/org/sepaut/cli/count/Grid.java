package org.sepaut.cli.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Numbers;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.source.ConventionOptions;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Side;
import org.sepaut.export.HoaReader;

/** The lists of colours and bounds that {@code count} is given, and the lines that they make. */
final class Grid {
  final ConventionOptions terms;
  private final Set<HoaReader.Bound> lifted;
  private final List<Long> colours;
  private final Map<Bounded, List<Long>> bounds = new EnumMap<>(Bounded.class);

  Grid(Arguments arguments) {
    terms = ConventionOptions.of(arguments);
    lifted = AutomatonOptions.lifted(arguments);
    colours = list(arguments, Option.COLOURS_LIST, terms.leastHighest(), Colours.MAX);
    for (Bounded bounded : Bounded.values()) {
      if (arguments.bounds(bounded.option)) {
        bounds.put(
            bounded,
            list(arguments, bounded.option, bounded.least(), Construction.MAX_EVEN_VERTICES));
      }
    }
  }

  private static List<Long> list(Arguments arguments, Option option, long min, long max) {
    return arguments
        .text(option)
        .map(text -> Numbers.parseList(option.toString(), text, min, max))
        .orElse(List.of());
  }

  private List<Long> values(Bounded bounded) {
    return bounds.getOrDefault(bounded, List.of());
  }

  /** Returns a bound that has just one value. Only such a one can describe a file. */
  private OptionalLong single(Bounded bounded) {
    return values(bounded).size() == 1
        ? OptionalLong.of(values(bounded).get(0))
        : OptionalLong.empty();
  }

  /** A bound that is given replaces all of a file's own, so that its row is for just that class. */
  HoaReader.Overrides overrides() {
    boolean given =
        Stream.of(Bounded.values()).anyMatch(bounded -> single(bounded).isPresent())
            || !terms.atMost().isEmpty();
    return terms.overrides(
        colours.size() == 1 ? OptionalInt.of(colours.get(0).intValue()) : OptionalInt.empty(),
        single(Bounded.VERTICES),
        single(Bounded.EVEN),
        single(Bounded.ODD),
        given ? EnumSet.allOf(HoaReader.Bound.class) : lifted);
  }

  /** Returns the bound that has a list, or else the target's. */
  Bounded axis(Side target) {
    return !bounds.containsKey(Bounded.of(target)) && bounds.containsKey(Bounded.VERTICES)
        ? Bounded.VERTICES
        : Bounded.of(target);
  }

  List<Line> lines() {
    if (colours.isEmpty()) {
      throw new UsageException(
          Option.COLOURS_LIST + " is missing: " + Option.COLOURS_LIST.help + ".");
    }
    // No count depends on the other side's bound, and only one kind's on all vertices.
    Bounded axis = axis(terms.target());
    Map<Bounded, List<Long>> lists = new EnumMap<>(Map.of(axis, values(axis)));
    single(Bounded.VERTICES).ifPresent(most -> lists.put(Bounded.VERTICES, List.of(most)));
    return classes(terms, colours, lists).stream().map(Line::asBuilt).toList();
  }

  /** Returns the lines of the lists that no file has, in the convention of the first file. */
  List<Line> linesBeside(List<Line> files) {
    Convention first = files.get(0).convention();

    if (colours.size() <= 1 && bounds.values().stream().allMatch(values -> values.size() == 1)) {
      return List.of();
    }
    if (bounds.isEmpty() && terms.atMost().isEmpty()) {
      throw new UsageException(
          Option.COLOURS_LIST
              + " has a list, which adds rows for the kinds alone, and those need a bound. Give "
              + Bounded.of(first.target()).option
              + " or "
              + Option.VERTICES_LIST
              + ", or drop the list: each file has its own colours.");
    }
    ConventionOptions same =
        new ConventionOptions(
            OptionalInt.of(first.games().lowest()),
            Optional.of(first.games().parity()),
            Optional.of(first.accepts()),
            first.safety(),
            terms.atMost());
    Set<Convention> taken = files.stream().map(Line::convention).collect(Collectors.toSet());
    return classes(
            same,
            colours.isEmpty()
                ? files.stream().map(line -> (long) line.colours()).distinct().toList()
                : colours,
            bounds)
        .stream()
        .filter(convention -> !taken.contains(convention))
        .map(convention -> Line.compared(convention, Optional.empty()))
        .toList();
  }

  /** Returns every combination of a highest colour and a value from each list. */
  private static List<Convention> classes(
      ConventionOptions speech, List<Long> highestColours, Map<Bounded, List<Long>> lists) {
    speech.requireCapsWithin(Collections.max(highestColours).intValue());
    Function<Bounded, List<OptionalLong>> choices =
        bounded ->
            lists.getOrDefault(bounded, List.of()).isEmpty()
                ? List.of(OptionalLong.empty())
                : Objects.requireNonNull(lists.get(bounded)).stream()
                    .map(OptionalLong::of)
                    .toList();
    List<OptionalLong> evens = choices.apply(Bounded.EVEN);
    List<OptionalLong> odds = choices.apply(Bounded.ODD);
    List<OptionalLong> alls = choices.apply(Bounded.VERTICES);
    if ((double) highestColours.size() * evens.size() * odds.size() * alls.size()
        > Numbers.MAX_LIST_LENGTH) {
      throw new UsageException(
          "-c and "
              + Spelling.list(lists.keySet().stream().map(bounded -> bounded.option).toList())
              + " make more than "
              + Numbers.MAX_LIST_LENGTH
              + " combinations. Shorten one of the lists.");
    }
    List<Convention> classes = new ArrayList<>();
    for (long highest : highestColours) {
      for (OptionalLong even : evens) {
        for (OptionalLong odd : odds) {
          alls.forEach(all -> classes.add(speech.convention((int) highest, all, even, odd)));
        }
      }
    }
    return classes;
  }
}
