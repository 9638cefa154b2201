package org.sepaut.cli.count;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepaut.cli.args.ClassLists;
import org.sepaut.cli.args.Conventions;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.args.VertexBound;
import org.sepaut.construct.Convention;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.PartialClass;
import org.sepaut.construct.Side;
import org.sepaut.construct.Variant;

/** Works out which classes the table of {@code count} has, from its lists and its files. */
public record CountedClasses(ClassLists lists) {
  /**
   * Returns the bound that the counts go by: the target's, unless only that on all vertices is
   * given.
   */
  public VertexBound axis(Side target) {
    return !lists.bounds().containsKey(VertexBound.of(target))
            && lists.bounds().containsKey(VertexBound.VERTICES)
        ? VertexBound.VERTICES
        : VertexBound.of(target);
  }

  /** Returns all classes of the table: those of the lists, and then those of any files. */
  public List<CountedClass> classes(List<Variant> kinds, List<CountedClass> ofFiles) {
    Stream<Convention> listed =
        ofFiles.isEmpty() ? alone() : lists.paired() ? Stream.empty() : beside(ofFiles);
    List<CountedClass> all =
        Stream.concat(
                listed.map(convention -> new CountedClass(convention, Optional.empty())),
                ofFiles.stream())
            .toList();
    if (kinds.stream().anyMatch(Variant::countsAllVertices)
        && lists.bounds().containsKey(VertexBound.VERTICES)
        && !CountGrid.boundAllVertices(all)) {
      throw new UsageException(
          "slim depends on both bounds, so give -n a single value, or give it alone.");
    }
    return all;
  }

  private Stream<Convention> alone() {
    if (lists.colours().isEmpty()) {
      throw new UsageException(Option.COLOURS + " is missing: the highest colours.");
    }

    if (lists.paired() && lists.size() > 1) {
      return IntStream.range(0, lists.size())
          .mapToObj(row -> new CountedClasses(lists.combination(row)))
          .flatMap(CountedClasses::alone);
    }
    // No count depends on the other side's bound, and only one kind's on all vertices.
    VertexBound axis = axis(lists.shared().target());
    Map<VertexBound, List<Long>> used = new EnumMap<>(lists.bounds());
    used.entrySet()
        .removeIf(
            bound ->
                bound.getKey() != axis
                    && (bound.getKey() != VertexBound.VERTICES || bound.getValue().size() > 1));
    return combinations(lists.shared(), lists.colours(), used);
  }

  /** Returns the classes of the lists that no file has, in the convention of the first file. */
  private Stream<Convention> beside(List<CountedClass> files) {
    Convention first = files.get(0).convention();
    if (lists.lengths().isEmpty()) {
      return Stream.empty();
    }
    if (lists.bounds().isEmpty() && !lists.shared().givesBound()) {
      throw new UsageException(
          Option.COLOURS
              + " has a list, which adds rows for the kinds alone, and those need a bound. Give "
              + VertexBound.of(first.target()).option
              + " or "
              + Option.VERTICES
              + ", or drop the list: each file has its own colours.");
    }
    GameClass games = first.games();
    PartialClass same =
        lists
            .shared()
            .withColours(games.lowest(), games.highest())
            .withParity(games.parity())
            .accepting(first.accepts(), first.safety());
    Set<Convention> taken =
        files.stream().map(CountedClass::convention).collect(Collectors.toSet());
    List<Long> highest =
        lists.colours().isEmpty()
            ? files.stream().map(file -> (long) file.colours()).distinct().toList()
            : lists.colours();
    return combinations(same, highest, lists.bounds())
        .filter(convention -> !taken.contains(convention));
  }

  /** Returns every combination of a highest colour and a value from each list. */
  private static Stream<Convention> combinations(
      PartialClass base, List<Long> highest, Map<VertexBound, List<Long>> bounds) {
    Conventions.requireCapsWithin(base, Collections.max(highest).intValue());
    ClassLists all = new ClassLists(base, highest, bounds, false);
    return IntStream.range(0, all.size())
        .mapToObj(index -> all.combination(index).singleValues())
        .map(given -> Conventions.forKind(given, given.highest().orElseThrow()));
  }
}
