package org.sepaut.bench;

import java.io.IOException;

/** Counting. As an extra check, each job must also finish in a small heap. */
final class CountBench {
  private CountBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.reaches();
    reach(runner, "count -c 1..100 -e 1..1000 --format csv", 10);
    reach(runner, "count -c 10 -e 1..100000", 5);
    reach(runner, "count -c 1000 -e 10^18", 1);

    String plot = "count -k classic,concise,colour,jl,calude -c 10 -e 1..300 --plot g.";
    double[] best = runner.bestInTurns(5, Runner.sepaut(plot + "pdf"), Runner.sepaut(plot + "png"));
    Report.ratios();
    Report.atMost("`" + plot + "pdf`", best[0], "the same as PNG", best[1], 2);
  }

  private static void reach(Runner runner, String line, double aim)
      throws IOException, InterruptedException {
    Report.within("`" + line + "`", runner.once(Runner.sepaut(line)), aim);
    runner.times(Runner.sepaut(line).with("-Xmx256m"), 1);
  }
}
