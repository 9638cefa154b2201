package org.sepaut.export.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.sepaut.construct.Colours;
import org.sepaut.text.InputException;
import org.sepaut.text.TextInput;
import org.sepaut.text.foreign.Excerpts;
import org.sepaut.text.foreign.OtherFormats;

/**
 * The first row of a table, and so which cell of each row holds what.
 *
 * @param cells how many each row has
 * @param nameCell that of the column {@code name}, or {@link #NONE}
 * @param cellOfColour by colour, in increasing order
 * @param unused those under no heading, which must be empty unless they come first
 */
record TableHeader(
    long position,
    Dialect dialect,
    int cells,
    int stateCell,
    int nameCell,
    SortedMap<Integer, Integer> cellOfColour,
    List<Integer> unused,
    List<String> notes) {
  static final int NONE = -1;

  private static final int MAX_TITLE_LINES = 1000;

  /** R puts an X before a heading that is a number, and calls a column without one V. */
  private static final Pattern COLOUR = Pattern.compile("(?i)[cxv]?(\\d{1,9})(?:[.,]0+)?");

  private static final Pattern STATE = Pattern.compile("(?i)states?");

  /** Reads up to and including the header. Whatever stands before it is a title. */
  static TableHeader find(TextInput input) throws IOException {
    input.skipSpace();
    InputException fault =
        input.error(
            input.position(),
            input.peek() == TextInput.END
                ? "the file is empty"
                : "this is not a HOA file, which starts with 'HOA: v1', nor a table, which has a"
                    + " header such as state,1,2,3, nor a tree, which starts with '('");
    boolean named = false;
    for (int lines = 0; lines < MAX_TITLE_LINES && input.peek() != TextInput.END; lines++) {
      long position = input.position();
      int column = input.column();
      String line = LineReader.take(input).replace("\uFEFF", "");
      for (Dialect dialect :
          line.startsWith("#") ? List.<Dialect>of() : List.of(Dialect.values())) {
        List<String> cells = split(line, dialect);
        if (lacksCorner(line, column, cells, dialect, input)) {
          cells = Stream.concat(Stream.of(""), cells.stream()).toList();
        }
        if (isHeader(cells, dialect)) {
          return of(cells, dialect, input, position);
        }
        if (lines == 0
            && cells.size() > 2
            && cells.stream().skip(1).allMatch(COLOUR.asMatchPredicate())) {
          fault =
              input.error(
                  position,
                  "a table starts with a header such as state,1,2,3, but this starts with "
                      + Excerpts.quoted(cells.get(0)));
        }
      }
      if (!named) {
        Optional<InputException> heading = badHeading(line, input, position);
        named = heading.isPresent();
        fault = heading.orElse(fault);
      }
      Optional<String> format = OtherFormats.of(line.strip());
      if (format.isPresent()) {
        // It could still be a title.
        fault =
            input.error(
                position,
                format.get().equals("HOA")
                    ? "HOA starts here, and may have only comments before it"
                    : "this is "
                        + format.get()
                        + ", and an automaton must be in HOA, a table or a tree in Newick");
      }
      // This is HOA with a damaged first line, and a script may be waiting for the answer.
      if (line.strip().endsWith("--END--")) {
        break;
      }
    }
    throw fault;
  }

  /**
   * Returns whether a line is a header without a cell above the rows' names, as R and pandas write
   * it. The next row then has one cell more. With a column {@code state}, the header must also look
   * like R's or start further right than that row, since one that has merely lost a colour would be
   * misread.
   */
  private static boolean lacksCorner(
      String line, int column, List<String> cells, Dialect dialect, TextInput input)
      throws IOException {
    if (cells.isEmpty() || !cells.stream().allMatch(TableHeader::isHeading)) {
      return false;
    }
    input.mark();
    input.skipSpace();
    if (Ruler.matches(input.peekLine(), true)) {
      LineReader.take(input);
      input.skipSpace();
    }
    boolean isIndented = column + line.length() - line.stripLeading().length() > input.column() + 1;
    List<String> next = split(LineReader.take(input), dialect);
    input.reset();
    boolean isLikeR =
        line.startsWith("\"") || cells.stream().anyMatch(cell -> cell.matches("[XV]\\d+"));
    if (next.size() != cells.size() + 1) {
      return false;
    }
    return cells.stream().anyMatch(STATE.asMatchPredicate())
        ? (isLikeR || isIndented) && !next.get(cells.size()).isEmpty()
        : isLikeR || cells.size() > 1;
  }

  private static boolean isHeading(String cell) {
    return COLOUR.matcher(cell).matches()
        || STATE.matcher(cell).matches()
        || cell.equalsIgnoreCase("name");
  }

  /** Finds the fault of a line that is most likely the header, if no line turns out to be one. */
  private static Optional<InputException> badHeading(String line, TextInput input, long position)
      throws IOException {
    for (Dialect dialect : Dialect.values()) {
      List<String> cells = split(line, dialect);
      if (cells.size() > 1
          && (STATE.matcher(cells.get(0)).matches()
              || (cells.get(0).isEmpty() && cells.stream().anyMatch(COLOUR.asMatchPredicate())))) {
        return IntStream.range(1, cells.size())
            .filter(
                cell ->
                    !cells.get(cell).isEmpty()
                        && !COLOUR.matcher(cells.get(cell)).matches()
                        && !cells.get(cell).equalsIgnoreCase("name"))
            .mapToObj(cell -> unknown(cells, cell, input, position))
            .findFirst();
      }
    }
    return Optional.empty();
  }

  private static InputException unknown(
      List<String> cells, int cell, TextInput input, long position) {
    return input.error(
        at(position, cell),
        "the header has "
            + Excerpts.quoted(cells.get(cell))
            + ", but its columns are state, name and the colours as whole numbers, once each");
  }

  /** Returns the position of a cell in the row that starts at another. Its column counts cells. */
  static long at(long row, int cell) {
    return row >>> 32 << 32 | (cell + 1);
  }

  private static List<String> split(String line, Dialect dialect) throws IOException {
    try (CSVParser parser = CSVParser.parse(dialect.prepared(line), dialect.format())) {
      return parser.stream().findFirst().map(dialect::cells).orElse(List.of()).stream()
          .map(String::strip)
          .toList();
    } catch (UncheckedIOException e) {
      return List.of();
    }
  }

  /**
   * A header has a colour, and a column for the states: called so, or first and without a heading.
   */
  private static boolean isHeader(List<String> cells, Dialect dialect) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    long colours = filled.stream().filter(COLOUR.asMatchPredicate()).count();
    boolean plain = filled.stream().allMatch(TableHeader::isHeading);
    // Tabs that align the columns are blanks, and a title may have the word "state" and a number.
    boolean aligned =
        dialect == Dialect.TABS
            && IntStream.range(2, cells.size())
                .anyMatch(i -> cells.get(i - 1).isEmpty() && !cells.get(i).isEmpty());
    return colours > 0
        && !aligned
        && (filled.stream().anyMatch(STATE.asMatchPredicate())
            ? plain || dialect != Dialect.BLANKS
            : plain && cells.get(0).isEmpty());
  }

  private static TableHeader of(List<String> cells, Dialect dialect, TextInput input, long position)
      throws InputException {
    int state = NONE;
    int name = NONE;
    SortedMap<Integer, Integer> colours = new TreeMap<>();
    List<Integer> unused = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      String text = cells.get(cell);
      Matcher colour = COLOUR.matcher(text);
      if (colour.matches()) {
        if (colours.put(Integer.parseInt(colour.group(1)), cell) != null) {
          throw input.error(
              at(position, cell), "the header has colour " + colour.group(1) + " twice");
        }
      } else if (state == NONE && STATE.matcher(text).matches()) {
        state = cell;
      } else if (name == NONE && text.equalsIgnoreCase("name")) {
        name = cell;
      } else if (!text.isEmpty()) {
        throw unknown(cells, cell, input, position);
      } else if (cell > 0) {
        unused.add(cell);
      }
    }
    if (colours.lastKey() > Colours.MAX) {
      throw input.error(
          at(position, Objects.requireNonNull(colours.get(colours.lastKey()))),
          "colour " + colours.lastKey() + " is past the limit of " + Colours.MAX);
    }
    for (int colour = colours.firstKey(); colour < colours.lastKey(); colour++) {
      if (!colours.containsKey(colour)) {
        throw input.error(
            at(position, colours.tailMap(colour).values().iterator().next()),
            "the colours must be consecutive, but the header has no " + colour);
      }
    }
    return new TableHeader(
        position,
        dialect,
        cells.size(),
        Math.max(0, state),
        name,
        colours,
        unused,
        cells.stream()
            .filter(text -> text.matches("[Vv]\\d+"))
            .limit(1)
            .map(
                text ->
                    "taking the heading "
                        + text
                        + ", which R gives a column without a name, as colour "
                        + text.substring(1)
                        + ", and the others likewise; rename them if the colours are not these")
            .toList());
  }
}
