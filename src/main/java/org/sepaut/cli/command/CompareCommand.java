package org.sepaut.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.report.ComparisonReport;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.source.FileClasses;
import org.sepaut.cli.source.FileSource;
import org.sepaut.cli.source.Refusal;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Comparison;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Update;
import org.sepaut.export.HoaReader;
import org.sepaut.export.Style;

/** {@code sepaut compare}. */
final class CompareCommand implements Command {
  @Override
  public List<String> usage() {
    return List.of(
        "-k KIND,KIND -c C BOUND [OPTION]...",
        "[-k KIND] -u basic,antagonistic -c C BOUND [OPTION]...",
        "FILE [-k KIND] [BOUND] [OPTION]...",
        "FILE FILE [OPTION]...");
  }

  @Override
  public String description() {
    return "Tells whether two automata accept the same finite words. If not, it prints a shortest"
        + " word that only one accepts, in each direction that has one, with both runs."
        + " Exits with 0 if they are the same, and with 1 if not.\n"
        + "Files come first. A kind beside a file gets the file's colours and convention,"
        + " and the bound that is given, else that of its header, else the largest that it"
        + " is proved for.\n"
        + AutomatonOptions.TERMS;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sepaut compare -k classic,concise -c 6 -e 7",
        "sepaut build -k tree -c 4 -e 3 --format csv | sepaut compare - -k tree -e 3 --json");
  }

  @Override
  public List<Option> options() {
    return Option.join(
        AutomatonOptions.CLASS,
        List.of(
            Option.FILES,
            Option.TREE_FILES,
            Option.TWO_KINDS,
            Option.TWO_UPDATES,
            Option.MAX_PAIRS,
            Option.JSON));
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    List<FileSource> files = FileSource.allExisting(arguments);
    List<Kind> kinds = arguments.choices(Option.TWO_KINDS, Kind.values());
    List<Update> updates = arguments.choices(Option.TWO_UPDATES, Update.values());
    int built = Math.max(files.size() < 2 ? 1 : 0, Math.max(kinds.size(), updates.size()));
    if (files.size() + built != 2) {
      throw new UsageException(
          "compare takes two automata, and this names "
              + (files.size() + built)
              + ". Give two files, a file and a kind, two kinds as in -k concise,colour, or -u"
              + " basic,antagonistic.");
    }
    // A bound that is given replaces all of a file's own.
    HoaReader.Overrides overrides =
        AutomatonOptions.overrides(
            arguments,
            AutomatonOptions.givesBound(arguments)
                ? EnumSet.allOf(HoaReader.Bound.class)
                : AutomatonOptions.lifted(arguments));
    List<Subject> both = new ArrayList<>();
    for (FileSource file : files) {
      both.add(file.read(overrides, console, file.title() + ": ", execution));
    }
    for (int i = 0; i < built; i++) {
      Kind kind = nth(kinds, i, Kind.COLOUR);
      Convention convention =
          files.isEmpty()
              ? AutomatonOptions.convention(arguments, " Or name a file.")
              : new FileClasses(console, execution)
                  .of(both.get(0).automaton(), files.get(0).title(), kind.countsAllVertices())
                  .get(0)
                  .convention();
      both.add(
          Subject.of(
              Refusal.build(
                  Construction.of(kind, nth(updates, i, Update.BASIC), convention),
                  execution,
                  List.of(),
                  Style.DEFAULT),
              false));
    }
    Comparison comparison = compare(both.get(0).automaton(), both.get(1).automaton(), execution);
    ComparisonReport report =
        new ComparisonReport(both, files.stream().map(FileSource::title).toList(), comparison);
    console.print(arguments.has(Option.JSON) ? report.asJson() : report.asText());
    return comparison.relation() == Comparison.Relation.SAME ? Status.DONE : Status.NO;
  }

  /** A single value holds for both automata. */
  private static <T> T nth(List<T> values, int index, T otherwise) {
    return values.isEmpty() ? otherwise : values.get(Math.min(index, values.size() - 1));
  }

  private static Comparison compare(Automaton first, Automaton second, Execution execution) {
    try {
      return Comparison.of(first, second, execution);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "these cannot be compared: "
              + e.getMessage()
              + ". If a file was misread, -c, --lowest-colour, --parity and --accepts describe"
              + " it.");
    }
  }
}
