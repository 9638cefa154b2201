package org.sepaut.bench;

import java.io.IOException;
import java.util.List;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Kind;

/** The proof, against building and minimising the same automaton. */
final class ProveBench {
  private ProveBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.ratios();
    againstMeasuring(runner, "-k colour -e 1024", 3);
    againstMeasuring(runner, "-k classic -e 1024", 3);
    againstMeasuring(runner, "-k colour -u antagonistic -e 1024", 12);
    againstMeasuring(runner, "-k tree -e 2048", 12);
    Report.header("job", "seconds on one thread", "on two", "aim");
    for (String size : List.of("-c 1000 -e 1", "-c 50 -e 8", "-c 100000 -e 0")) {
      double one = runner.seconds(Runner.sepaut("prove --threads 1 " + size));
      double two = runner.seconds(Runner.sepaut("prove --threads 2 " + size));
      Report.row(
          "`prove " + size + "`",
          one,
          two,
          Report.aim("a ratio of at most", 1.5, two <= 1.5 * one));
    }
  }

  private static void againstMeasuring(Runner runner, String options, double aim)
      throws IOException, InterruptedException {
    Report.atMost(
        "`prove " + options + "`",
        runner.seconds(Runner.sepaut("prove -c 10 " + options)),
        "`count --measure`",
        runner.best(Runner.sepaut("count --measure -c 10 " + options)),
        aim);
  }

  /**
   * Proves the colour automaton of every row of the paper's Table 1. A verdict other than
   * "separates" stops it.
   */
  static void papersTable(Runner runner) throws IOException, InterruptedException {
    Report.header("c", "e", "states", "seconds", "peak MB");
    for (int even = 8; even <= 32_768; even *= 2) {
      // The first row says 8 colours, and its figures are those of 10.
      for (int colours : even == 8 ? List.of(8, 10) : List.of(10)) {
        Runner.Timing timing =
            runner.once(Runner.sepaut("prove --max-states 2^28 -c " + colours + " -e " + even));
        Report.row(
            colours,
            even,
            Construction.of(Kind.COLOUR, colours, even).stateCount().longValueExact(),
            timing.finished() ? timing.seconds() : "unfinished",
            timing.megabytes());
      }
    }
  }
}
