package org.sepaut.export.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Side;
import org.sepaut.export.HoaReader;
import org.sepaut.export.HoaReader.Bound;
import org.sepaut.export.listed.Stated;

/**
 * Joins the bounds that the user gives with those of a file's headers, and tells where that
 * matters.
 */
record HeaderBounds(Stated stated, HoaReader.Overrides given) {
  /**
   * Returns the class with the bounds of {@code asked}, and the headers' where it leaves one open.
   */
  GameClass addedTo(GameClass asked) {
    return new GameClass(
        asked.lowest(),
        asked.highest(),
        asked.parity(),
        first(asked.vertices(), stated.vertices(), Bound.VERTICES),
        first(asked.even(), stated.even(), Bound.EVEN),
        first(asked.odd(), stated.odd(), Bound.ODD),
        asked.atMost().isEmpty() ? caps(asked) : asked.atMost());
  }

  private OptionalLong first(OptionalLong override, OptionalLong header, Bound bound) {
    return override.isPresent() || given.lifted().contains(bound) ? override : header;
  }

  private Map<Integer, Long> caps(GameClass games) {
    return given.lifted().contains(Bound.AT_MOST)
        ? Map.of()
        : new TreeMap<>(stated.atMost()).subMap(games.lowest(), true, games.highest(), true);
  }

  /** Whoever names no bound asks about the file as it is, and needs no note. */
  List<String> notes(GameClass asked) {
    List<String> notes = new ArrayList<>();
    if (!asked.isBounded() && given.lifted().isEmpty()) {
      return notes;
    }
    GameClass both = addedTo(asked);
    for (Side side : Side.values()) {
      if (both.bound(side).orElse(Long.MAX_VALUE) < allowed(asked, side)) {
        notes.add(
            narrows(
                both.bound(side).getAsLong() + " " + side + " vertices",
                side == Side.EVEN ? "-e" : "--odd"));
      }
    }
    if (both.vertices().orElse(Long.MAX_VALUE) < asked.mostVertices().orElse(Long.MAX_VALUE)) {
      notes.add(narrows(both.vertices().getAsLong() + " vertices", "-n"));
    }
    if (asked.atMost().isEmpty()) {
      both.atMost().entrySet().stream()
          .filter(cap -> cap.getValue() < allowed(asked, Side.of(cap.getKey())))
          .findFirst()
          .ifPresent(
              cap ->
                  notes.add(
                      narrows(
                          cap.getValue() + " vertices of colour " + cap.getKey(), "--at-most")));
    } else if (!asked.atMost().keySet().containsAll(caps(asked).keySet())) {
      notes.add(
          "--at-most replaces all the caps in the file's header; repeat those that should stay");
    }
    return notes;
  }

  private static long allowed(GameClass games, Side side) {
    return Math.min(
        games.most(side).orElse(Long.MAX_VALUE), games.vertices().orElse(Long.MAX_VALUE));
  }

  private static String narrows(String most, String option) {
    return "the file's header narrows the class to at most "
        + most
        + "; "
        + option
        + " none lifts this";
  }
}
