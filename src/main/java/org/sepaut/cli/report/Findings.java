package org.sepaut.cli.report;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sepaut.verify.Counterexample;
import org.sepaut.verify.Verdict;

/** What verify or prove has found out about an automaton, for people or for scripts. */
public interface Findings {
  Verdict verdict();

  /** Returns the game that {@code --counterexample} writes. */
  Optional<Counterexample> counterexample();

  String asText() throws IOException;

  /** Returns one object, with {@code notes} in it if there are any. */
  String asJson(List<String> notes) throws IOException;
}
