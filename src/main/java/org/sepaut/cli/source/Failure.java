package org.sepaut.cli.source;

import java.io.IOException;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.StateLimitException;
import org.sepaut.text.InputException;

/** Why a command, or its work on one automaton, has ended without a result. */
public record Failure(Status status, String message) {
  public static Failure of(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof UsageException || thrown instanceof InputException) {
      return new Failure(Status.BAD_INPUT, message);
    }
    if (thrown instanceof StateLimitException limit) {
      return new Failure(Status.NO_ANSWER, message + "." + Refusal.remedy(limit));
    }
    if (thrown instanceof IOException || thrown instanceof LimitException) {
      return new Failure(Status.NO_ANSWER, message);
    }
    if (thrown instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          Status.NO_ANSWER,
          "out of memory with a heap of "
              + megabytes
              + " MB. Give Java more, as in JAVA_OPTS=-Xmx"
              + (megabytes / 512 + 2)
              + "g, or ask for something smaller.");
    }
    return new Failure(
        Status.NO_ANSWER, "internal error, please report it with the command: " + thrown);
  }
}
