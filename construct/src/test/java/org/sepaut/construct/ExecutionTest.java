package org.sepaut.construct;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ExecutionTest {
  private final Execution execution = Execution.defaults().withThreads(4);

  @Test
  void everyPartBeforeAStopIsRun() {
    Set<Long> done = Collections.synchronizedSet(new HashSet<>());
    execution.forEachPart("test", Long.MAX_VALUE / 2, () -> part -> done.add(part) && part != 500);
    assertTrue(done.containsAll(LongStream.rangeClosed(0, 500).boxed().toList()));
  }

  @Test
  void aWorkersFailureReachesTheCaller() {
    assertThrows(
        OutOfMemoryError.class,
        () ->
            execution.forEachPart(
                "test",
                1000,
                () ->
                    part -> {
                      if (part == 700) {
                        throw new OutOfMemoryError();
                      }
                      return true;
                    }));
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();
    assertThrows(
        CancellationException.class,
        () -> execution.forEachPart("test", Long.MAX_VALUE / 2, () -> part -> true));
    assertTrue(Thread.interrupted());
  }
}
