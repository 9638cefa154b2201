package org.sepaut.bench;

import java.io.IOException;
import java.util.List;

/** The proof by sizes, and the search for the largest bounds. */
final class SizesBench {
  private SizesBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.ratios();
    double chains = runner.best(Runner.sepaut("prove -k tree -c 10 -n 512"));
    Runner.Job slim = Runner.sepaut("prove -k slim -c 10 -n 512");
    double[] sizes = runner.times(slim, 5);
    Report.atMost("`prove -k slim -c 10 -n 512`", sizes[2], "`-k tree`", chains, 6);
    for (String kind : List.of("tree", "slim")) {
      Report.atMost(
          "`prove --largest -k " + kind + " -c 10 -n 512`",
          runner.seconds(Runner.sepaut("prove --largest -c 10 -n 512 -k " + kind)),
          kind.equals("tree") ? "its proof by chains" : "that and the proof by sizes",
          kind.equals("tree") ? chains : chains + sizes[0],
          3);
    }
    Report.atMost(
        "`prove --largest -c 10 -e 1024`",
        runner.seconds(Runner.sepaut("prove --largest -c 10 -e 1024")),
        "its proof by chains",
        runner.best(Runner.sepaut("prove -c 10 -e 1024")),
        3);
    Report.reaches();
    Report.within(
        "`prove -k slim -c 20 -n 40`", runner.once(Runner.sepaut("prove -k slim -c 20 -n 40")), 60);
  }
}
