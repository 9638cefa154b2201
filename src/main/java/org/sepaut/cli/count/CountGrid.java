package org.sepaut.cli.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Update;

/**
 * What {@code count} works out: some figures of some kinds, for each of some classes.
 *
 * @param figures the first is {@link Figure#STATES}
 * @param lines the classes; those with a file come last
 */
public record CountGrid(
    List<Kind> kinds,
    Update update,
    List<Figure> figures,
    boolean lowerBound,
    List<CountedClass> lines) {
  /**
   * Returns this grid with its classes: those of the lists, and then those of the files. If it has
   * no kinds yet, it gets all that suit them.
   */
  public CountGrid over(ClassLists lists, List<CountedClass> ofFiles, Notes notes) {
    List<CountedClass> all =
        new ArrayList<>(ofFiles.isEmpty() ? lists.alone() : lists.beside(ofFiles));
    all.addAll(ofFiles);
    boolean boundsAll =
        all.stream().anyMatch(line -> line.convention().games().vertices().isPresent());
    List<Kind> chosen =
        kinds.isEmpty()
            ? Stream.of(Kind.values())
                .filter(kind -> !kind.countsAllVertices() || boundsAll)
                .toList()
            : kinds;
    CountGrid grid = new CountGrid(chosen, update, figures, lowerBound, all);
    boolean slim = grid.countsAllVertices();
    if (slim && !boundsAll && lists.bounds().containsKey(VertexBound.VERTICES)) {
      throw new UsageException(
          "slim depends on both bounds, so give -n a single value, or give it alone.");
    }
    for (VertexBound other : lists.bounds().keySet()) {
      if (ofFiles.isEmpty() && other != all.get(0).bounded()) {
        notes.note(
            other.option
                + " bounds only the games, and changes no count"
                + (slim && other == VertexBound.VERTICES ? " but slim's" : ""));
      }
    }
    if (ofFiles.isEmpty()
        && lists.shared().givesBound()
        && all.stream().allMatch(grid::ignoresCaps)) {
      notes.note(Option.AT_MOST + " bounds only the games, and changes none of these counts");
    }
    if (lowerBound && !all.stream().allMatch(CountedClass::hasLowerBound)) {
      notes.note(
          "--lower-bound is for a bound on "
              + all.get(0).convention().target()
              + " vertices alone, so it is left empty for other classes; 'smallest' finds their"
              + " minimum");
    } else if (lowerBound && slim && boundsAll) {
      notes.note(
          "--lower-bound is for universal trees; slim is not one, so it does not apply to slim");
    }
    return grid;
  }

  private boolean ignoresCaps(CountedClass line) {
    Convention uncapped = line.built().withGames(line.built().games().withAtMost(Map.of()));
    return kinds.stream()
        .allMatch(kind -> Construction.of(kind, update, line.built()).isSameFor(uncapped));
  }

  /** Returns whether some kind depends on a bound on all vertices. */
  public boolean countsAllVertices() {
    return kinds.stream().anyMatch(Kind::countsAllVertices);
  }

  public boolean hasFiles() {
    return lines.get(lines.size() - 1).own().isPresent();
  }
}
