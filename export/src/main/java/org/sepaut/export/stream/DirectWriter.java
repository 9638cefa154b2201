package org.sepaut.export.stream;

import java.io.IOException;
import java.io.OutputStream;
import org.sepaut.construct.Execution;
import org.sepaut.export.PreparedOutput;

/** A format that needs no layout before its text. */
public interface DirectWriter extends FormatWriter {
  void write(AutomatonAsWritten automaton, OutputStream out, Execution execution)
      throws IOException;

  default void checkLimits(AutomatonAsWritten automaton) {}

  @Override
  default PreparedOutput prepare(AutomatonAsWritten automaton) {
    checkLimits(automaton);
    return (out, execution) -> write(automaton, out, execution);
  }
}
