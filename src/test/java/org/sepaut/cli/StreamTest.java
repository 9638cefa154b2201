package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sepaut.cli.terminal.Status;

/** {@code prove} on several automata. */
class StreamTest {
  /** Returns each line up to its first semicolon. */
  private static List<String> verdicts(Call call) {
    return call.out()
        .lines()
        .map(line -> line.replace("standard input", "").split(";")[0])
        .toList();
  }

  @Test
  void eachTreeGetsALineAndAFaultyOneItsError() {
    Call call =
        Call.withInput("(,,);\n((,),(,)\n(,)\n# note\n();(;\nno tree here\n(,,,)", "prove - -e 1")
            .expect(2)
            .says(":3:1: expected ','", ":5:4: this '(' is never closed");
    assertEquals(
        List.of(
            ":1: separates",
            ":2: error",
            ":3: separates",
            ":5: fails",
            ":5: error",
            ":6: error",
            ":7: separates"),
        verdicts(call));
  }

  @Test
  void hoaGoesOnAfterACutOrAbortedAutomaton() {
    String hoa = Call.of("build -c 2 -e 1").out();
    String cut = hoa.substring(0, hoa.indexOf("State: 1"));
    Call call =
        Call.withInput(
                hoa + cut + hoa + cut + "--ABORT--\n" + hoa.replace('\n', ' ') + hoa, "prove -")
            .expect(2);
    assertEquals(
        List.of("separates", "error", "separates", "error", "separates", "separates"),
        verdicts(call).stream().map(line -> line.split(" ")[1]).toList());
  }

  @Test
  void theStatusIsTheFirstOfTwoOneThreeAndZero() {
    Call.withInput("(,);(,,);", "prove - -e 1").expect(0);
    Call.withInput("(,);(,,,,,);", "prove - -e 1 --max-states 4").expect(3);
    Call.withInput("();(,,,,,);", "prove - -e 1 --max-states 4").expect(1);
    Call.withInput("();", "prove - missing.nwk -e 1").expect(2).prints("missing.nwk: error");
  }

  @Test
  void eachObjectIsThatOfOneCallWithItsSource() {
    String alone = Call.withInput("((,),());", "prove - --json").out();
    assertEquals(
        "{\"source\":\"standard input\",\"line\":2," + alone.substring(1).strip(),
        Call.withInput("(,);\n((,),());", "prove - --json").out().lines().toList().get(1));
  }

  @Test
  void oneAutomatonWithTextAfterItIsStillAnError() {
    assertEquals(
        "",
        Call.withInput("(,); oops", "prove - -e 1")
            .expect(2)
            .says("expected nothing after the tree")
            .out());
    Call.withInput("(,)\nroot;\n", "prove - -e 1").expect(0).prints("verdict:");
    Call.withInput("(,);(,);", "prove - --counterexample -").expect(2).says("takes one automaton");
  }

  @Test
  void noLineWaitsForTheNextAutomaton() {
    String hoa = Call.of("build -c 4 -e 9").out();
    for (String automaton : List.of("(,);", "((,),(,))\n", hoa, hoa.strip())) {
      String entry = automaton + (automaton.endsWith(";") ? "\n" : "");
      WaitingScript.expect(Status.DONE, "prove - --each -e 1", List.of(entry, entry, entry));
    }
  }
}
