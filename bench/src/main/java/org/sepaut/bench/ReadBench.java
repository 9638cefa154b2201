package org.sepaut.bench;

import java.io.IOException;

/** Reading HOA, against Spot and against writing it. */
final class ReadBench {
  private ReadBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.ratios();
    double writing = runner.seconds(WriteBench.build("-e 512 -o a.hoa"), "a.hoa");
    if (Runner.isInstalled("autfilt")) {
      double spot = runner.best(Runner.command("autfilt", "a.hoa"));
      Report.faster(
          "reading and reprinting `-e 512`, 72 MB",
          runner.seconds(Runner.sepaut("build --automaton a.hoa")),
          "Spot",
          spot,
          3);
      Report.faster("building it to a file", writing, "the same", spot, 3);
    } else {
      Report.skipped("reading and reprinting `-e 512`", "autfilt");
    }
    writing = runner.best(WriteBench.build("-e 4096 -o a.hoa"), "a.hoa");
    // As an extra check, a heap of the file's size must be enough.
    runner.times(Runner.sepaut("run a.hoa 2").with("-Xmx1500m"), 1);
    Report.atMost(
        "reading `-e 4096`, 1.5 GB",
        runner.seconds(Runner.sepaut("run a.hoa 2")),
        "writing it",
        writing,
        5);
  }
}
