package org.sepaut.cli.report.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.count.ColumnChoice;
import org.sepaut.cli.count.CountGrid;
import org.sepaut.cli.count.CountedClass.OwnFile;
import org.sepaut.cli.count.Counts;
import org.sepaut.cli.report.count.SideBySide.Row;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Table;
import org.sepaut.verify.Verdict;

/**
 * Cuts the table for people down to what {@code --columns} names. If that is a family of files, the
 * rows of one class become one. Whatever would cost a number its meaning is refused before anything
 * is counted.
 */
public final class ChosenColumns {
  /**
   * One column that is kept.
   *
   * @param index its place in the default table, where a family has that of {@code yours}
   * @param family the names of its files, or none if it is no family
   */
  private record Column(String name, String heading, int index, Set<String> family) {}

  private final SideBySide whole;
  private final List<Column> columns;
  private final Set<String> inFamilies = new HashSet<>();

  /** For each row that is printed, the rows of the default table that it stands for. */
  private final List<List<Row>> rows;

  public ChosenColumns(CountGrid grid, List<ColumnChoice> choices, Notes notes) {
    whole = new SideBySide(grid);
    columns = choices.stream().map(choice -> column(choice, grid)).toList();
    Map<Object, List<Row>> groups = new LinkedHashMap<>();
    columns.forEach(column -> inFamilies.addAll(column.family()));
    boolean joins = !inFamilies.isEmpty();
    for (Row row : whole.rows()) {
      Object key = joins ? List.of(row.line().convention(), row.figure()) : row;
      groups.computeIfAbsent(key, first -> new ArrayList<>()).add(row);
    }
    rows = List.copyOf(groups.values());
    rows.forEach(group -> columns.forEach(column -> requireOneValue(column, group)));
    requireDistinct(joins);
    rows.stream()
        .flatMap(group -> columns.stream().flatMap(column -> marked(column, group).stream()))
        .map(row -> unproved(row.line().own().orElseThrow(), row))
        .distinct()
        .forEach(notes::warn);
  }

  private Column column(ColumnChoice choice, CountGrid grid) {
    List<String> headings = whole.header();
    Optional<String> known = Spelling.find(choice.name().replace('-', ' '), headings);
    Set<String> family =
        known.isPresent() ? Set.of() : FileStems.family(choice.name(), grid.lines());
    if (known.isEmpty() && family.isEmpty()) {
      List<String> all =
          Stream.concat(headings.stream(), FileStems.all(grid.lines()).stream()).toList();
      throw new UsageException(
          Option.COLUMNS
              + " cannot name '"
              + choice.name()
              + "'."
              + Spelling.suggestion(choice.name(), all)
              + " This table has "
              + Spelling.list(all)
              + ".");
    }
    String name = known.orElse(choice.name());
    return new Column(
        name,
        choice.heading().orElse(name),
        headings.indexOf(known.orElse(SideBySide.YOURS)),
        family);
  }

  /** Returns those of some joined rows that have a value for a column. */
  private List<Row> sources(Column column, List<Row> group) {
    if (!whole.isOfAFile(column.index())) {
      return group.subList(0, 1);
    }
    // Beside families, a column such as the verdict speaks of just their files.
    Set<String> files = column.family().isEmpty() ? inFamilies : column.family();
    boolean isForAll = files.isEmpty() || column.name().equals(SideBySide.YOURS);
    return group.stream()
        .filter(row -> row.line().own().isPresent() && (isForAll || files.contains(fileOf(row))))
        .toList();
  }

  private static String fileOf(Row row) {
    return row.line().own().orElseThrow().name();
  }

  private void requireOneValue(Column column, List<Row> group) {
    List<Row> sources = sources(column, group);
    // A verdict that all files share can stand for them all.
    Function<Row, Object> value =
        column.name().equals(SideBySide.VERDICT)
            ? row -> whole.keys(row).get(column.index())
            : row -> row;
    if (sources.stream().map(value).distinct().count() > 1) {
      throw new UsageException(
          (column.family().isEmpty()
                  ? "beside a family of files, a row is a class, and the column '"
                      + column.name()
                      + "' has no one value for "
                  : "the family '" + column.name() + "' has several files for ")
              + sources.get(0).line()
              + ": "
              + Spelling.list(sources.stream().map(ChosenColumns::fileOf).toList())
              + (column.family().isEmpty()
                  ? ". Leave it out of " + Option.COLUMNS + "."
                  : ". Rename one, or give each its own bound."));
    }
  }

  /** Rows are told apart by their file, their class and their figure, and not by their numbers. */
  private void requireDistinct(boolean joins) {
    List<Integer> telling =
        IntStream.range(0, whole.keys())
            .filter(index -> !whole.header().get(index).equals(SideBySide.VERDICT))
            .filter(index -> !(joins && whole.isOfAFile(index)))
            .boxed()
            .toList();
    List<Integer> kept = columns.stream().map(Column::index).filter(telling::contains).toList();
    Map<List<Cell>, List<Cell>> seen = new HashMap<>();
    for (List<Row> group : rows) {
      List<Cell> keys = whole.keys(group.get(0));
      List<Cell> other = seen.computeIfAbsent(kept.stream().map(keys::get).toList(), first -> keys);
      List<String> differing =
          telling.stream()
              .filter(index -> !keys.get(index).equals(other.get(index)))
              .map(index -> "'" + whole.header().get(index) + "'")
              .toList();
      if (!differing.isEmpty()) {
        throw new UsageException(
            Option.COLUMNS
                + " leaves two rows that cannot be told apart. Add "
                + Spelling.choices(differing.toArray())
                + ", in which they differ.");
      }
    }
  }

  /**
   * Returns the row of a file whose figure must carry a mark, since no verdict stands beside it.
   */
  private Optional<Row> marked(Column column, List<Row> group) {
    return sources(column, group).stream()
        .filter(row -> whole.header().get(column.index()).equals(SideBySide.YOURS))
        .filter(
            row ->
                columns.stream()
                    .noneMatch(
                        other ->
                            other.name().equals(SideBySide.VERDICT)
                                && sources(other, group).contains(row)))
        .filter(
            row -> row.line().own().filter(file -> file.verdict() != Verdict.SEPARATES).isPresent())
        .findFirst();
  }

  private static String unproved(OwnFile file, Row row) {
    return file.name()
        + (file.verdict() == Verdict.FAILS ? " fails" : " is not proved to separate")
        + " at "
        + row.line()
        + ", so its figures have a *";
  }

  Table of(Counts counts) {
    int keys = columns.size();
    while (keys > 0 && columns.get(keys - 1).index() >= whole.keys()) {
      keys--;
    }
    return new Table(
        columns.stream().map(Column::heading).toList(),
        Table.onDemand(
            rows.size(),
            row -> columns.stream().map(column -> cell(column, rows.get(row), counts)).toList()),
        keys);
  }

  private Cell cell(Column column, List<Row> group, Counts counts) {
    Cell cell =
        sources(column, group).stream()
            .findFirst()
            .map(row -> whole.cells(row, counts).get(column.index()))
            .orElse(Cell.EMPTY);
    return marked(column, group).isPresent() ? cell.starred() : cell;
  }
}
