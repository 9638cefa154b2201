package org.sepaut.bench;

import java.io.IOException;

/** Reading files, against the tools that they are meant for and against writing them. */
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

  /** Reading GraphML against networkx, and DOT against Graphviz. */
  static void graphs(Runner runner) throws IOException, InterruptedException {
    Report.ratios();
    runner.once(WriteBench.build("-e 128 -o a.graphml -o a.dot"));
    runner.once(WriteBench.build("-e 680 -o large.graphml"));
    Runner.Job graphMl = Runner.sepaut("run a.graphml 2");
    String job = "reading " + size(runner, "a.graphml") + " of GraphML";
    if (Runner.isInstalled("python3")) {
      Runner.Job networkx =
          Runner.command("python3", "-c", "import networkx; networkx.read_graphml('a.graphml')");
      Report.faster(job, runner.seconds(graphMl), "networkx", runner.best(networkx), 4);
    } else {
      Report.skipped(job, "python3");
    }
    Report.atMost(
        "reading " + size(runner, "large.graphml"),
        runner.seconds(Runner.sepaut("run large.graphml 2")),
        size(runner, "a.graphml"),
        runner.best(graphMl),
        12);
    Runner.Job dot = Runner.sepaut("run a.dot 2");
    job = "reading " + size(runner, "a.dot") + " of DOT";
    if (Runner.isInstalled("nop")) {
      // With -p, nop only parses, and prints nothing.
      double nop = runner.best(Runner.command("nop", "-p", "a.dot"));
      Report.atMost(job, runner.seconds(dot), "`nop -p`", nop, 2);
    } else {
      Report.skipped(job, "nop");
    }
    // These have 105,601 and 1,211,398 states. Each must fit a heap in proportion.
    runner.once(WriteBench.build("-e 255 -o a.dot"));
    runner.once(WriteBench.build("-e 1024 -o large.dot"));
    Runner.Job large = Runner.sepaut("run large.dot 2");
    runner.times(dot.with("-Xmx128m"), 1);
    runner.times(large.with("-Xmx1468m"), 1);
    Report.atMost(
        "reading " + size(runner, "large.dot") + " of DOT",
        runner.seconds(large),
        size(runner, "a.dot"),
        runner.best(dot),
        14);
  }

  private static String size(Runner runner, String file) throws IOException {
    return Math.round(runner.bytes(file) / 1e6) + " MB";
  }
}
