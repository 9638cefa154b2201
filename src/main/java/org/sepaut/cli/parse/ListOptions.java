package org.sepaut.cli.parse;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.sepaut.cli.args.ClassLists;
import org.sepaut.cli.args.Listed;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.args.VertexBound;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;

/** Parses the lists that {@code build}, {@code verify}, {@code prove} and {@code count} take. */
public final class ListOptions {
  private ListOptions() {}

  /** Returns the classes of a call in which the highest colour and each bound may be a list. */
  public static ClassLists lists(Arguments arguments) {
    Map<VertexBound, List<Long>> bounds = new EnumMap<>(VertexBound.class);
    for (VertexBound bound : VertexBound.values()) {
      if (arguments.bounds(bound.option)) {
        bounds.put(
            bound,
            list(
                arguments,
                bound.option,
                bound == VertexBound.VERTICES ? 1 : 0,
                Construction.MAX_EVEN_VERTICES));
      }
    }
    List<Long> colours =
        list(arguments, Option.COLOURS, ClassOptions.leastHighest(arguments), Colours.MAX);
    return new ClassLists(
        ClassOptions.parse(
            arguments,
            OptionalInt.empty(),
            option -> arguments.isNone(option) ? arguments.bound(option) : OptionalLong.empty()),
        colours,
        bounds,
        arguments.has(Option.PAIRED));
  }

  private static List<Long> list(Arguments arguments, Option option, long min, long max) {
    return arguments
        .text(option)
        .map(
            text ->
                Numbers.parseList(option.toString(), text, min, max, arguments.has(Option.PAIRED)))
        .orElse(List.of());
  }

  /** Returns whether some option has a list, even one of a single value, such as 3..3. */
  static boolean hasList(Arguments arguments) {
    return Stream.of(Listed.values())
        .flatMap(listed -> arguments.text(listed.option).stream())
        .anyMatch(text -> text.contains(",") || text.contains(".."));
  }

  /** Checks that paired lists and files have one length, and notes if that is 1. */
  static void checkPairs(Arguments arguments, ClassLists lists, int files, String whyIdle) {
    if (!lists.paired()) {
      return;
    }
    Map<String, Integer> lengths = new LinkedHashMap<>();
    if (files > 1) {
      lengths.put("there are " + files + " files", files);
    }
    lists
        .lengths()
        .forEach((option, length) -> lengths.put(option + " has " + length + " values", length));
    if (Set.copyOf(lengths.values()).size() > 1) {
      throw new UsageException(
          Option.PAIRED
              + " needs lists of one length, or single values, but "
              + Spelling.list(List.copyOf(lengths.keySet()))
              + ".");
    }
    if (lengths.isEmpty()) {
      arguments.noteIdle(whyIdle, Option.PAIRED);
    }
    if (!lists.lengths().isEmpty()
        && files
            > Math.max(
                arguments.operands(Integer.MAX_VALUE).size(),
                Math.max(
                    arguments.all(Option.AUTOMATON).size(), arguments.all(Option.TREE).size()))) {
      throw new UsageException(
          Option.PAIRED
              + " goes by the order of the files, so name them all in one way: alone, with"
              + " --automaton, or with --tree.");
    }
  }
}
