package org.sepaut.cli.parse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sepaut.cli.args.ClassLists;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.count.ColumnChoice;
import org.sepaut.cli.count.Figure;
import org.sepaut.cli.load.Members;
import org.sepaut.cli.load.Source;
import org.sepaut.cli.output.CountOutput;
import org.sepaut.cli.table.Table;
import org.sepaut.construct.Update;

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
   * Returns the files, each with what the lists say of it. Only a single file with {@code --paired}
   * has several rows.
   */
  public static Members files(Arguments arguments, ClassLists lists) {
    List<Source.File> files = SourceOptions.filesBesideKinds(arguments, lists.singleValues());
    ListOptions.checkPairs(arguments, lists, files.size(), "there is only one row");
    return Members.ofFiles(
        files,
        lists.paired() ? lists : new ClassLists(lists.singleValues(), List.of(), Map.of(), false),
        false);
  }

  /** Returns the update. Several are taken only where they have the same figures. */
  public static Update update(Arguments arguments, List<Figure> figures) {
    List<Update> updates = KindOptions.updates(arguments);
    if (updates.size() > 1 && Figure.needBuilding(figures)) {
      throw new UsageException(
          Option.UPDATE
              + " has a list, but a table of measured figures is for one update. Make one for"
              + " each.");
    }
    return updates.get(0);
  }
}
