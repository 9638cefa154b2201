package org.sepaut.cli.parse;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepaut.cli.args.ClassLists;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.count.ColumnChoice;
import org.sepaut.cli.count.Figure;
import org.sepaut.cli.load.Source;
import org.sepaut.cli.output.CountOutput;
import org.sepaut.cli.table.Table;

/** Parses the options of {@code count} that say which files and figures its table has. */
public final class CountOptions {
  private CountOptions() {}

  /** Returns the figures that are asked for, in their usual order. */
  public static List<Figure> figures(Arguments arguments) {
    List<Figure> only = arguments.choices(Option.ONLY, Figure.values());
    return Stream.of(Figure.values())
        .filter(
            figure ->
                arguments.has(Option.ONLY)
                    ? only.contains(figure)
                    : figure == Figure.STATES
                        || arguments.has(figure.isSize() ? Option.MEASURE : Option.DELAY))
        .toList();
  }

  /** Returns the entries of {@code --columns}, or none if no table heeds them. */
  public static List<ColumnChoice> columns(Arguments arguments, CountOutput output) {
    Collection<Table.Form> forms = output.tables().files().values();
    if (arguments.has(Option.COLUMNS) && !forms.stream().allMatch(Table.Form::isForPeople)) {
      arguments.note("CSV and JSON ignore " + Option.COLUMNS + ", since scripts rely on theirs");
    }
    return arguments
        .items(Option.COLUMNS)
        .filter(entry -> forms.stream().anyMatch(Table.Form::isForPeople))
        .map(entry -> entry.split("=", 2))
        .map(
            parts ->
                new ColumnChoice(
                    parts[0].strip(), Stream.of(parts).skip(1).map(String::strip).findAny()))
        .toList();
  }

  /**
   * Returns the files, each with what the lists say of it for each of its rows. Only a single file
   * with {@code --paired} has several.
   */
  public static List<List<Source.File>> files(Arguments arguments, ClassLists lists) {
    List<Source.File> files = SourceOptions.filesBesideKinds(arguments, lists.singleValues());
    if (!lists.paired()) {
      return files.stream().map(List::of).toList();
    }
    int rows = rows(lists, files.size());
    if (rows == 1) {
      arguments.noteIdle("there is only one row", Option.PAIRED);
    }
    if (!lists.lengths().isEmpty()
        && files.size()
            > Math.max(
                arguments.operands(Integer.MAX_VALUE).size(),
                Math.max(
                    arguments.all(Option.AUTOMATON).size(), arguments.all(Option.TREE).size()))) {
      throw new UsageException(
          Option.PAIRED
              + " goes by the order of the files, so name them all in one way: alone, with"
              + " --automaton, or with --tree.");
    }
    List<Source.File> all =
        IntStream.range(0, files.isEmpty() ? 0 : rows)
            .mapToObj(
                row ->
                    files
                        .get(files.size() == 1 ? 0 : row)
                        .describedBy(lists.combination(row).singleValues()))
            .toList();
    return files.size() == 1 ? List.of(all) : all.stream().map(List::of).toList();
  }

  /** Returns the one length that paired lists and files have. */
  private static int rows(ClassLists lists, int files) {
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
    return lengths.values().stream().findAny().orElse(1);
  }
}
