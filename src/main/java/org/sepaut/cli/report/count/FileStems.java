package org.sepaut.cli.report.count;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.count.CountedClass;
import org.sepaut.cli.plot.Look;
import org.sepaut.cli.table.Cell;
import org.sepaut.construct.Variant;

/** Groups files into families by their names. A family is a line of a plot, or a column. */
final class FileStems {
  /** Follows a stem that could be taken for something else. */
  static final String MARK = " (file)";

  private static final String FOLDER = "(?s).*[/\\\\]";
  private static final String NUMBER = "[-_. ]?\\d+";

  /**
   * The ways to cut a file's name down to a stem, the coarsest first. The first is taken under
   * which no line has two files for one class.
   */
  private static final List<UnaryOperator<String>> RULES =
      List.of(
          name -> name.replaceFirst(FOLDER, "").replaceAll(NUMBER, ""),
          name -> name.replaceFirst(FOLDER, "").replaceFirst(NUMBER + "(\\D*)$", "$1"),
          name -> name.replaceFirst(NUMBER + "([^\\d/\\\\]*)$", "$1"),
          name -> name);

  private FileStems() {}

  /** Returns the label of each file's line, by the file's name. */
  static UnaryOperator<String> of(List<CountedClass> lines) {
    List<CountedClass> files = lines.stream().filter(line -> line.own().isPresent()).toList();
    for (UnaryOperator<String> rule : RULES) {
      UnaryOperator<String> stem = name -> stem(name, rule);
      if (files.stream()
              .map(line -> List.of(stem.apply(line.own().orElseThrow().name()), line.convention()))
              .distinct()
              .count()
          == files.size()) {
        return stem;
      }
    }
    return FileStems::label;
  }

  static List<String> all(List<CountedClass> lines) {
    return names(lines).map(of(lines)).distinct().toList();
  }

  /** Returns the stems that {@link #family} takes, without any {@link #MARK}. */
  static Stream<String> bare(List<CountedClass> lines) {
    return Stream.concat(all(lines).stream(), names(lines).map(name -> stem(name, RULES.get(0))))
        .map(FileStems::unmarked);
  }

  /**
   * Returns the files with a stem that a plot shows. Failing that it takes the coarsest stem, under
   * which two files may be for one class.
   */
  static Set<String> family(String stem, List<CountedClass> lines) {
    Predicate<String> isWanted = own -> unmarked(own).equals(unmarked(stem));
    UnaryOperator<String> stemOf =
        all(lines).stream().anyMatch(isWanted) ? of(lines) : name -> stem(name, RULES.get(0));
    return names(lines)
        .filter(name -> isWanted.test(stemOf.apply(name)))
        .collect(Collectors.toSet());
  }

  private static String unmarked(String stem) {
    return stem.replaceFirst(" ?\\(file\\)$", "");
  }

  private static Stream<String> names(List<CountedClass> lines) {
    return lines.stream().flatMap(line -> line.own().stream()).map(CountedClass.OwnFile::name);
  }

  private static String stem(String name, UnaryOperator<String> rule) {
    return label(rule.apply(name.replaceFirst("(?i)\\.[a-z]+(\\.gz|\\.bz2)?$", "")));
  }

  private static String label(String stem) {
    boolean isTaken =
        Spelling.find(stem, Variant.all()).isPresent() || stem.equals(Look.LOWER_BOUND.label());
    return stem.isBlank() || stem.equals("standard input")
        ? "files"
        : Cell.printable(stem) + (isTaken ? MARK : "");
  }
}
