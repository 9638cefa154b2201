package org.sepaut.bench;

import java.io.IOException;
import java.util.List;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Kind;

/** Delays and comparisons, against building and minimising the same automata, and against Spot. */
final class ComparingBench {
  private ComparingBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.ratios();
    againstMeasuring(runner, "count --delay", "-k concise,colour -c 10 -e 1024", 15);
    againstMeasuring(runner, "compare", "-k classic,concise -c 10 -e 1000", 3);
    String pair = "-u antagonistic -c 8 -e 31";
    if (Runner.isInstalled("autfilt")) {
      runner.once(Runner.sepaut("build -k concise -o a.hoa " + pair));
      runner.once(Runner.sepaut("build -k colour -o b.hoa " + pair));
      Report.atMost(
          "`compare` on the files of `concise` and `colour`, `" + pair + "`",
          runner.seconds(Runner.sepaut("compare a.hoa b.hoa").endingIn(1)),
          "`autfilt --included-in`, both ways",
          runner.best(Runner.command("autfilt", "-q", "a.hoa", "--included-in", "b.hoa"))
              + runner.best(
                  Runner.command("autfilt", "-q", "b.hoa", "--included-in", "a.hoa").endingIn(1)),
          1);
    } else {
      Report.skipped("`compare " + pair + "`", "autfilt");
    }
    Report.header("job", "states", "seconds", "peak MB");
    for (int even : List.of(256, 1200)) {
      Runner.Timing timing = runner.once(Runner.sepaut("count --delay -k colour -c 10 -e " + even));
      Report.row(
          "`count --delay -k colour -c 10 -e " + even + "`",
          Construction.of(Kind.COLOUR, 10, even).stateCount().longValueExact(),
          timing.seconds(),
          timing.megabytes());
    }
  }

  private static void againstMeasuring(Runner runner, String command, String automata, double aim)
      throws IOException, InterruptedException {
    Report.atMost(
        "`" + command + " " + automata + "`",
        runner.seconds(Runner.sepaut(command + " " + automata)),
        "`count --measure`",
        runner.best(Runner.sepaut("count --measure " + automata)),
        aim);
  }
}
