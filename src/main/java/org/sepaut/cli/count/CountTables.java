package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Table;

/** Lays out {@link Counts}. Rows are made as they are written. */
public final class CountTables {
  /** Past this, lines would wrap and columns be lost, so the kinds go below each other. */
  private static final int MAX_LINE_LENGTH = 180;

  private final Counts counts;
  private final Request request;

  private final Table.Form form;
  private final List<Parameter> parameters;

  private CountTables(Counts counts, Table.Form form) {
    this.counts = counts;
    this.form = form;
    request = counts.request;
    parameters = Parameter.shown(request, form);
  }

  public static Table of(Counts counts, Table.Form form) {
    return new CountTables(counts, form).layout();
  }

  private Table layout() {
    if (form.isForPeople()) {
      Table sideBySide = sideBySide();
      if (sideBySide.textWidth() <= MAX_LINE_LENGTH) {
        return sideBySide;
      }
    }
    return rowForEachKind();
  }

  private List<String> parameterNames() {
    return parameters.stream().map(parameter -> parameter.heading(form)).toList();
  }

  private void addParameters(Line line, List<Cell> cells) {
    parameters.forEach(parameter -> cells.add(parameter.of(line)));
  }

  private Table rowForEachKind() {
    List<String> header = new ArrayList<>(List.of("kind"));
    header.addAll(parameterNames());
    int keys = header.size();
    request.measures.forEach(measure -> header.add(measure.toString()));
    if (request.lowerBound) {
      header.add("lowerBound");
    }
    if (request.hasFiles()) {
      header.add("verdict");
    }
    // The lines with a file come last, and have one row more.
    int kinds = request.kinds.size();
    int files = (int) request.lines.stream().filter(line -> line.own().isPresent()).count();
    int plain = request.lines.size() - files;
    return new Table(
        header,
        onDemand(
            plain * kinds + files * (kinds + 1),
            row -> {
              int rest = row - plain * kinds;
              return rest < 0
                  ? recordOf(row / kinds, row % kinds)
                  : recordOf(plain + rest / (kinds + 1), rest % (kinds + 1) - 1);
            }),
        keys);
  }

  /** Takes -1 for the line's file. */
  private List<Cell> recordOf(int index, int kind) {
    Line line = request.lines.get(index);
    Optional<Line.Own> own = line.own().filter(file -> kind < 0);
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.text(own.isPresent() ? own.get().name() : request.kinds.get(kind).toString()));
    addParameters(line, cells);
    for (Measure measure : request.measures) {
      cells.add(own.isPresent() ? figure(own, measure) : cell(counts.of(index, kind, measure)));
    }
    if (request.lowerBound) {
      boolean applies =
          kind >= 0
              && !(request.kinds.get(kind).countsAllVertices()
                  && line.convention().games().vertices().isPresent());
      cells.add(applies ? cell(counts.lowerBound(index)) : Cell.EMPTY);
    }
    if (request.hasFiles()) {
      cells.add(verdict(own));
    }
    return cells;
  }

  private Table sideBySide() {
    List<String> header =
        new ArrayList<>(request.hasFiles() ? List.of("file", "verdict") : List.of());
    header.addAll(parameterNames());
    if (request.measures.size() > 1) {
      header.add(request.measures.contains(Measure.CHAIN) ? "measure" : "size");
    }
    int keys = header.size();
    if (request.hasFiles()) {
      header.add("yours");
    }
    request.kinds.forEach(kind -> header.add(kind.toString()));
    if (request.lowerBound) {
      header.add("lower bound");
    }
    List<Measure> measures = request.measures;
    List<Line> lines = request.lines;
    Stream<Integer> given = IntStream.range(0, lines.size()).boxed();
    // Files take their places among the rows of a list.
    List<Integer> order =
        (request.hasFiles() && lines.get(0).own().isEmpty()
                ? given.sorted(
                    Comparator.comparing(
                        lines::get,
                        Comparator.comparingInt(Line::colours).thenComparingLong(Line::bound)))
                : given)
            .toList();
    return new Table(
        header,
        onDemand(
            lines.size() * measures.size(),
            row -> allKinds(order.get(row / measures.size()), measures.get(row % measures.size()))),
        keys);
  }

  private List<Cell> allKinds(int index, Measure measure) {
    Line line = request.lines.get(index);
    List<Cell> cells = new ArrayList<>();
    if (request.hasFiles()) {
      cells.addAll(
          List.of(Cell.text(line.own().map(Line.Own::name).orElse("")), verdict(line.own())));
    }
    addParameters(line, cells);
    if (request.measures.size() > 1) {
      cells.add(Cell.text(measure.toString()));
    }
    if (request.hasFiles()) {
      cells.add(figure(line.own(), measure));
    }
    for (int kind = 0; kind < request.kinds.size(); kind++) {
      cells.add(cell(counts.of(index, kind, measure)));
    }
    if (request.lowerBound) {
      cells.add(measure.delay().isPresent() ? Cell.EMPTY : cell(counts.lowerBound(index)));
    }
    return cells;
  }

  private static Cell figure(Optional<Line.Own> own, Measure measure) {
    return cell(own.map(file -> file.figures().get(measure)));
  }

  private static Cell verdict(Optional<Line.Own> own) {
    return Cell.text(own.map(file -> file.verdict().toString()).orElse(""));
  }

  private static Cell cell(Optional<BigInteger> count) {
    return count
        .map(figure -> figure.equals(Measure.NEVER) ? Cell.text("never") : Cell.count(figure))
        .orElse(Cell.EMPTY);
  }

  private static List<List<Cell>> onDemand(int rows, IntFunction<List<Cell>> row) {
    return new AbstractList<>() {
      @Override
      public List<Cell> get(int index) {
        return row.apply(index);
      }

      @Override
      public int size() {
        return rows;
      }
    };
  }
}
