package org.sepaut.cli.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.table.Json;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Side;
import org.sepaut.verify.Counterexample;
import org.sepaut.verify.Verdict;

/**
 * The verdict on one class of games.
 *
 * @param lines further labelled lines of the text
 * @param fields further fields of the JSON object
 */
public record CheckReport(
    Subject subject,
    Verdict verdict,
    GameClass games,
    Map<String, String> lines,
    Json.Content fields,
    Optional<Counterexample> counterexample)
    implements Findings {
  @Override
  public String asText() throws IOException {
    StringBuilder text =
        new StringBuilder(
            ReportText.line("verdict", verdict.toString())
                + ReportText.subject(subject, describeClass()));
    lines.forEach((label, line) -> text.append(ReportText.line(label, line)));
    counterexample.ifPresent(
        example -> text.append('\n').append(new CounterexampleText(example, subject).text()));
    return text + ReportText.unembedded(unembedded());
  }

  /** Under other bounds a tree need not be universal. */
  private Optional<Automaton> unembedded() {
    return subject.unembedded(
        counterexample.filter(
            example -> games.bound(subject.automaton().convention().target()).isPresent()));
  }

  private String describeClass() {
    StringJoiner text = new StringJoiner(", ");
    text.add(
        "all "
            + ReportText.colours(games)
            + " and "
            + (games.vertices().isPresent()
                ? "at most " + Spelling.vertices(games.vertices().getAsLong())
                : "any number of vertices"));
    for (Side side : Side.values()) {
      games.bound(side).ifPresent(most -> text.add("at most " + most + " of them " + side));
    }
    games.atMost().forEach((colour, most) -> text.add("at most " + most + " of colour " + colour));
    return text.toString();
  }

  @Override
  public String asJson(List<String> notes) throws IOException {
    return Json.of(
        json -> {
          ReportJson report = new ReportJson(json);
          json.writeStartObject();
          json.writeStringField("verdict", verdict.toString());
          report.subject(subject, games);
          fields.writeTo(json);
          report.ending(counterexample, unembedded(), notes);
          json.writeEndObject();
        });
  }
}
