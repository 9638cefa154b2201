package org.sepaut.construct;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sepaut.text.phrase.Phrases;

/** What becomes of the bounds in a file's headers when the user gives a bound too. */
public enum BoundPolicy {
  /**
   * A given bound overrides the header of the same name, and the other headers still hold. This is
   * the policy of {@code build}, {@code run}, {@code verify} and {@code prove}.
   */
  JOIN,
  /**
   * Any given bound lifts all those of the headers. This is the policy of {@code count} and {@code
   * compare}.
   */
  REPLACE;

  private static final PartialClass NO_BOUNDS =
      PartialClass.EMPTY
          .with(Side.EVEN, PartialClass.UNBOUNDED)
          .with(Side.ODD, PartialClass.UNBOUNDED)
          .withVertices(PartialClass.UNBOUNDED)
          .withAtMost(Map.of());

  /**
   * Returns what the user and the headers say together.
   *
   * @param given what the user says, with the file's colours
   * @param notes is told of each header that narrows the class asked for, or that is replaced
   */
  public PartialClass merge(PartialClass given, PartialClass headers, Consumer<String> notes) {
    GameClass asked = given.complete().games();
    GameClass own =
        PartialClass.EMPTY
            .withColours(asked.lowest(), asked.highest())
            .or(headers)
            .complete()
            .games();
    if (this == REPLACE && given.givesBound()) {
      if (!options(asked).containsAll(options(own))) {
        notes.accept(
            "the bounds that are given replace the header's "
                + String.join(" ", options(own))
                + "; repeat what should stay");
      }
      return given.or(NO_BOUNDS).or(headers);
    }
    PartialClass joined = given.or(headers);
    // A user who neither gives nor lifts a bound asks about the file as it is, and needs no note.
    if (given.atMost().isPresent()
        || Stream.of(given.even(), given.odd(), given.vertices())
            .anyMatch(OptionalLong::isPresent)) {
      noteNarrowing(asked, joined.complete().games(), notes);
    }
    if (!asked.atMost().isEmpty() && !asked.atMost().keySet().containsAll(own.atMost().keySet())) {
      notes.accept(
          "--at-most replaces all the caps in the file's header; repeat those that should stay");
    }
    return joined;
  }

  /** Returns the options that would give the bounds of a class. */
  private static List<String> options(GameClass games) {
    List<String> options = new ArrayList<>();
    games.even().ifPresent(most -> options.add("-e " + most));
    games.odd().ifPresent(most -> options.add("--odd " + most));
    games.vertices().ifPresent(most -> options.add("-n " + most));
    if (!games.atMost().isEmpty()) {
      options.add("--at-most " + Phrases.caps(games.atMost()));
    }
    return options;
  }

  private static void noteNarrowing(GameClass asked, GameClass joined, Consumer<String> notes) {
    BiConsumer<String, String> narrows =
        (most, option) ->
            notes.accept(
                "the file's header narrows the class to at most "
                    + most
                    + "; "
                    + option
                    + " none lifts this");
    for (Side side : Side.values()) {
      if (joined.bound(side).orElse(Long.MAX_VALUE) < allowed(asked, side)) {
        narrows.accept(
            joined.bound(side).getAsLong() + " " + side + " vertices",
            side == Side.EVEN ? "-e" : "--odd");
      }
    }
    if (joined.vertices().orElse(Long.MAX_VALUE) < asked.mostVertices().orElse(Long.MAX_VALUE)) {
      narrows.accept(joined.vertices().getAsLong() + " vertices", "-n");
    }
    joined.atMost().entrySet().stream()
        .filter(
            cap ->
                asked.atMost().isEmpty() && cap.getValue() < allowed(asked, Side.of(cap.getKey())))
        .findFirst()
        .ifPresent(
            cap ->
                narrows.accept(
                    cap.getValue() + " vertices of colour " + cap.getKey(), "--at-most"));
  }

  private static long allowed(GameClass games, Side side) {
    return Math.min(
        games.most(side).orElse(Long.MAX_VALUE), games.vertices().orElse(Long.MAX_VALUE));
  }
}
