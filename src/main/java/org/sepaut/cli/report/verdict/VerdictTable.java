package org.sepaut.cli.report.verdict;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sepaut.cli.args.Listed;
import org.sepaut.cli.load.Entries;
import org.sepaut.cli.load.Members;
import org.sepaut.cli.load.Source;
import org.sepaut.cli.report.ClassColumn;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Column;
import org.sepaut.cli.table.Column.Role;
import org.sepaut.cli.table.Table;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Update;

/** The verdicts of a call, with a row for each automaton. It keeps none of the automata. */
public final class VerdictTable {
  /** A row. Its {@code convention} is unknown where there was an error. */
  private record Row(
      int index,
      String title,
      int line,
      Optional<Convention> convention,
      Map<Finding, Cell> findings) {}

  private final Members members;
  private final List<Row> rows = new ArrayList<>();

  public VerdictTable(Members members) {
    this.members = members;
  }

  public void add(Entries.Entry entry, VerdictReport report) {
    Convention convention = report.loaded().convention();
    // The largest bounds of a file do not depend on those that it states.
    if (report instanceof LargestReport && entry.member().source() instanceof Source.File) {
      convention = convention.withGames(convention.games().unbounded());
    }
    Map<Finding, Cell> findings = new EnumMap<>(report.findings());
    findings.put(Finding.STATES, Cell.count(BigInteger.valueOf(report.loaded().states())));
    rows.add(
        new Row(entry.index(), entry.title(), entry.line(), Optional.of(convention), findings));
  }

  public void addError(Entries.Entry entry) {
    rows.add(
        new Row(
            entry.index(),
            entry.title(),
            entry.line(),
            Optional.empty(),
            Map.of(Finding.STATES, Cell.EMPTY, Finding.VERDICT, Cell.text("error"))));
  }

  /** Returns the table with those columns that say something of some row. */
  public Table of(Table.Form form) {
    List<Column<Row>> columns = new ArrayList<>();
    columns.add(new Column<>("automaton", Role.SUBJECT, row -> Cell.text(row.title())));
    if (rows.size() > members.size()) {
      columns.add(
          new Column<>(
              "line", Role.SUBJECT, row -> row.line() == 0 ? Cell.EMPTY : Cell.exact(row.line())));
    }
    if (members.stream()
        .anyMatch(
            member ->
                member.value(Listed.UPDATE).equals(Optional.of(Update.ANTAGONISTIC.toString())))) {
      columns.add(
          new Column<>(
              "update",
              Role.PARAMETER,
              row -> Cell.text(members.get(row.index()).value(Listed.UPDATE).orElse(""))));
    }
    for (ClassColumn parameter : ClassColumn.values()) {
      Column<Row> column =
          parameter.in(
              form,
              row ->
                  row.convention()
                      .map(parameter::of)
                      .orElseGet(() -> parameter.of(members.get(row.index()).given())));
      // As in the table of sizes, the convention shows only where it differs between the rows.
      int least = parameter.isOfTheConvention() ? 2 : 1;
      if (rows.stream()
              .map(column::of)
              .filter(cell -> !cell.isEmpty())
              .distinct()
              .limit(least)
              .count()
          == least) {
        columns.add(column);
      }
    }
    for (Finding finding : Finding.values()) {
      // Scripts find the usual columns even if every row is an error.
      boolean isUsual = finding == Finding.COUNTEREXAMPLE && !has(Finding.LARGEST_VERTICES);
      if (isUsual || has(finding)) {
        Function<Row, Cell> cell = row -> row.findings().getOrDefault(finding, Cell.EMPTY);
        // In plain text the size of a counterexample stands right beside its verdict.
        boolean isFlushLeft = finding == Finding.COUNTEREXAMPLE && form == Table.Form.TABLE;
        columns.add(
            new Column<>(
                finding.heading(form),
                Role.RESULT,
                isFlushLeft ? cell.andThen(size -> Cell.text(size.plain())) : cell));
      }
    }
    return Table.of(columns, rows);
  }

  private boolean has(Finding finding) {
    return rows.stream().anyMatch(row -> row.findings().containsKey(finding));
  }
}
