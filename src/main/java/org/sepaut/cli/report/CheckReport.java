package org.sepaut.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.sepaut.cli.table.Json;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.GameClass;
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
                + ReportText.subject(subject, ReportText.games(games)));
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

  @Override
  public String asLine() {
    return verdict
        + "; "
        + subject.states()
        + " states; "
        + ReportText.games(games)
        + counterexample.map(example -> "; " + example).orElse("");
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    ReportJson report = new ReportJson(json);
    json.writeStringField("verdict", verdict.toString());
    report.subject(subject, games);
    fields.writeTo(json);
    report.ending(counterexample, unembedded());
  }
}
