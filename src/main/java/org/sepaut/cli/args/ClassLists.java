package org.sepaut.cli.args;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.sepaut.construct.PartialClass;

/**
 * The lists of colours and bounds that a command is given, and the classes that they combine to.
 *
 * @param shared what the options say apart from the lists
 * @param paired whether the lists go in step, and not each value with each
 */
public record ClassLists(
    PartialClass shared, List<Long> colours, Map<VertexBound, List<Long>> bounds, boolean paired) {
  public static final int MAX_CLASSES = 100_000;

  /** Returns what the options say, without the lists that have several values. */
  public PartialClass singleValues() {
    PartialClass given =
        new PartialClass(
            shared.lowest(),
            colours.size() == 1 ? OptionalInt.of(colours.get(0).intValue()) : shared.highest(),
            shared.parity(),
            shared.accepts(),
            shared.safety(),
            shared.even(),
            shared.odd(),
            shared.vertices(),
            shared.atMost());
    for (Map.Entry<VertexBound, List<Long>> bound : bounds.entrySet()) {
      given =
          bound.getValue().size() == 1
              ? bound.getKey().addedTo(given, bound.getValue().get(0))
              : given;
    }
    return given;
  }

  /** Returns the lengths of the lists that have several values, by their options. */
  public Map<Option, Integer> lengths() {
    Map<Option, Integer> lengths = new EnumMap<>(Map.of(Option.COLOURS, colours.size()));
    bounds.forEach((bound, values) -> lengths.put(bound.option, values.size()));
    lengths.values().removeIf(length -> length <= 1);
    return lengths;
  }

  /** Returns the number of combinations, and refuses too many. */
  public int size() {
    double size =
        lengths().values().stream()
            .mapToDouble(length -> length)
            .reduce(1, paired ? Math::max : (a, b) -> a * b);
    if (size > MAX_CLASSES) {
      throw new UsageException(
          (colours.isEmpty() ? "" : "-c and ")
              + Spelling.list(bounds.keySet().stream().map(bound -> bound.option).toList())
              + " make more than "
              + MAX_CLASSES
              + " combinations. Shorten one of the lists.");
    }
    return (int) size;
  }

  /**
   * Returns one combination, as lists with a single value. The colours change slowest, and then the
   * bounds in their order.
   */
  public ClassLists combination(int index) {
    Map<VertexBound, List<Long>> own = new TreeMap<>(bounds);
    int rest = index;
    for (VertexBound bound : List.of(VertexBound.VERTICES, VertexBound.ODD, VertexBound.EVEN)) {
      List<Long> values = bounds.getOrDefault(bound, List.of());
      own.replace(bound, nth(values, rest));
      rest /= paired ? 1 : Math.max(1, values.size());
    }
    return new ClassLists(shared, nth(colours, rest), own, false);
  }

  private static List<Long> nth(List<Long> values, int index) {
    return values.size() > 1 ? List.of(values.get(index % values.size())) : values;
  }
}
