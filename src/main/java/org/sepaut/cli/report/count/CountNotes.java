package org.sepaut.cli.report.count;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sepaut.cli.args.ClassLists;
import org.sepaut.cli.args.Conventions;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.args.VertexBound;
import org.sepaut.cli.count.CountGrid;
import org.sepaut.cli.count.CountedClass;
import org.sepaut.cli.count.Figure;
import org.sepaut.cli.load.LoadedAutomaton;
import org.sepaut.construct.Convention;
import org.sepaut.text.phrase.Phrases;
import org.sepaut.verify.Placement;

/** Tells where the table of {@code count} may answer another question than was meant. */
public record CountNotes(ClassLists lists, Notes notes) {
  /** Tells of a file's class, if that is the largest that is proved. */
  public static void onPlacement(String name, Placement placement, Notes notes) {
    VertexBound bound = VertexBound.deciding(placement.convention());
    placement
        .reach()
        .ifPresent(
            reach ->
                notes.note(
                    name
                        + ": by "
                        + bound.title
                        + " it "
                        + reach
                        + "; "
                        + bound.option
                        + " sets a bound"));
  }

  /** Refuses a file whose bounds no proof can use, and says why a list does not give it one. */
  public void requireUsableBounds(Convention file, String name) {
    Optional<Option> list =
        Stream.of(VertexBound.of(file.target()).option, Option.VERTICES)
            .filter(lists.lengths()::containsKey)
            .findFirst();
    if (list.isPresent() && file.games().isBounded() && file.bound().isEmpty()) {
      throw new UsageException(
          name
              + " has no bound, since "
              + list.get()
              + " has a list, and a list is not matched with a file. Give a single value, or "
              + Option.PAIRED
              + " to check the file at each.");
    }
    Conventions.requireUsableBounds(file, name);
  }

  /** Tells where a file's lines differ from what the file and the options say. */
  public void onFile(LoadedAutomaton file, Placement placed, List<CountedClass> lines) {
    CountedClass.OwnFile own = lines.get(0).own().orElseThrow();
    Convention read = file.convention();
    if (!read.games().atMost().equals(lists.shared().atMost().orElse(Map.of()))) {
      notes.note(
          own.name() + ": its row keeps to the caps in its header; --at-most none lifts them");
    }
    int states = Objects.requireNonNull(own.figures().get(Figure.STATES)).intValue();
    if (states != file.states() && lines.get(0).convention().safety() == read.safety()) {
      notes.note(
          own.name()
              + ": it lists "
              + Phrases.states(file.states())
              + ", and counts as "
              + states
              + (read.safety()
                  ? ", since no safety automaton here is charged for a sink that rejects"
                  : ", since each sink counts once here, also one that is only missing edges"));
    }
    boolean hasOwnBound = placed.reach().isEmpty() && !lists.singleValues().givesBound();
    if (!lists.paired()
        && !hasOwnBound
        && !Set.of(Option.COLOURS).containsAll(lists.lengths().keySet())) {
      notes.warn(
          own.name()
              + " is not checked at the values of the list: its row is at "
              + lines.get(0)
              + ". "
              + Option.PAIRED
              + " takes the files and the lists in step");
    }
    for (CountedClass line : lines) {
      long built = line.convention().tightened().requireBound();
      if (built < line.convention().requireBound()) {
        notes.note(
            own.name()
                + ": the kinds are built for "
                + built
                + " "
                + read.target()
                + " vertices, the most that the other bounds leave");
      }
    }
  }

  /** Tells of the options that change no count, and of a lower bound that does not apply. */
  public void onGrid(CountGrid grid) {
    CountedClass first = grid.lines().get(0);
    boolean slim = grid.countsAllVertices();
    for (VertexBound other : lists.bounds().keySet()) {
      if (!grid.hasFiles() && other != first.bounded()) {
        notes.note(
            other.option
                + " bounds only the games, and changes no count"
                + (slim && other == VertexBound.VERTICES ? " but slim's" : ""));
      }
    }
    if (!grid.hasFiles()
        && lists.shared().givesBound()
        && grid.lines().stream().allMatch(line -> ignoresCaps(grid, line))) {
      notes.note(Option.AT_MOST + " bounds only the games, and changes none of these counts");
    }
    int fewest = grid.lines().stream().mapToInt(CountedClass::colours).min().orElseThrow();
    lists.shared().atMost().stream()
        .flatMap(caps -> caps.keySet().stream())
        .filter(colour -> colour > fewest)
        .min(Integer::compare)
        .ifPresent(
            colour ->
                notes.note(
                    Option.AT_MOST
                        + ": rows with fewer colours than "
                        + colour
                        + " have no such colour, and so no cap on it"));
    if (grid.lowerBound() && !grid.lines().stream().allMatch(grid::hasLowerBound)) {
      notes.note(
          "--lower-bound is for a bound on "
              + first.convention().target()
              + " vertices alone, so it is left empty for other classes; 'smallest' finds their"
              + " minimum");
    } else if (grid.lowerBound() && slim && CountGrid.boundAllVertices(grid.lines())) {
      notes.note(
          "--lower-bound is for universal trees; slim is not one, so it does not apply to slim");
    }
  }

  private static boolean ignoresCaps(CountGrid grid, CountedClass line) {
    Convention uncapped =
        line.convention().withGames(line.convention().games().withAtMost(Map.of()));
    return grid.kinds().stream()
        .allMatch(kind -> grid.construction(kind, line).isSameFor(uncapped));
  }
}
