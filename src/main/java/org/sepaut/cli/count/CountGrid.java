package org.sepaut.cli.count;

import java.util.List;
import java.util.stream.Stream;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Side;
import org.sepaut.construct.Update;
import org.sepaut.construct.Variant;

/**
 * What {@code count} works out: some figures of some kinds, for each of some classes.
 *
 * @param kinds if none is named, all that suit the classes
 * @param paired whether the colours and the bound may vary together
 * @param lines the classes; those with a file come last
 */
public record CountGrid(
    List<Variant> kinds,
    Update update,
    List<Figure> figures,
    boolean lowerBound,
    boolean paired,
    List<CountedClass> lines) {
  public CountGrid {
    if (kinds.isEmpty()) {
      boolean boundsAll = boundAllVertices(lines);
      kinds =
          Stream.of(Kind.values())
              .filter(kind -> !kind.countsAllVertices() || boundsAll)
              .map(Variant::of)
              .toList();
    }
  }

  public static boolean boundAllVertices(List<CountedClass> lines) {
    return lines.stream().anyMatch(line -> line.convention().games().vertices().isPresent());
  }

  /** Returns whether some kind depends on a bound on all vertices. */
  public boolean countsAllVertices() {
    return kinds.stream().anyMatch(Variant::countsAllVertices);
  }

  /** Returns whether a figure would be another under the basic update. */
  public boolean dependsOnUpdate() {
    return update != Update.BASIC
        && Figure.needBuilding(figures)
        && !kinds.stream().map(Variant::kind).allMatch(Kind::isMonotone);
  }

  public boolean hasFiles() {
    return lines.get(lines.size() - 1).own().isPresent();
  }

  /** Returns a kind as {@code build} makes it, or beside files as small as the class allows. */
  public Construction construction(Variant kind, CountedClass line) {
    return Construction.of(
        kind, update, hasFiles() ? line.convention().tightened() : line.convention());
  }

  /** Returns whether the bound on universal trees is shown for a class. */
  public boolean hasLowerBound(CountedClass line) {
    Convention convention = line.convention();
    GameClass games = convention.games();
    boolean isCapped =
        games.atMost().entrySet().stream()
            .anyMatch(
                cap ->
                    Side.of(cap.getKey()) != convention.target()
                        || cap.getValue() < convention.requireBound());
    return !isCapped
        && (!hasFiles()
            || (games.vertices().isEmpty()
                && games.most(convention.target().opponent()).isEmpty()));
  }
}
