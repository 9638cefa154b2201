package org.sepaut.bench;

import java.io.IOException;
import java.util.List;

/** One call with lists, against a process for each of its members. */
final class FamiliesBench {
  private static final List<String> KINDS = List.of("classic", "concise", "colour");
  private static final String FAMILY = " -k " + String.join(",", KINDS) + " -c 2..8 -e 1..15";
  private static final String FILES = " -o {kind}-c{c}-e{e}.hoa";

  private FamiliesBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.ratios();
    speed(runner, "build", FILES, 20);
    speed(runner, "verify", "", 5);
    speed(runner, "prove", "", 5);
    Report.header("job", "peak memory", "against", "peak memory", "ratio", "aim");
    memory(runner, "build", " -o {kind}-c{c}-e{e}-odd{odd}.hoa");
    memory(runner, "verify", "");
    memory(runner, "prove", "");
  }

  private static void speed(Runner runner, String command, String output, double aim)
      throws IOException, InterruptedException {
    double together = runner.seconds(Runner.sepaut(command + FAMILY + output));
    double apart = 0;
    for (int colours = 2; colours <= 8; colours++) {
      for (int even = 1; even <= 15; even++) {
        for (String kind : KINDS) {
          String member = " -k " + kind + " -c " + colours + " -e " + even;
          apart += runner.once(Runner.sepaut(command + member + output)).seconds();
        }
      }
    }
    Report.faster("`" + command + FAMILY + "`", together, "315 processes", apart, aim);
  }

  /** A bound on odd vertices changes no automaton, so both calls have the same largest member. */
  private static void memory(Runner runner, String command, String output)
      throws IOException, InterruptedException {
    String call = command + FAMILY + output + " --odd ";
    long few = runner.once(Runner.sepaut(call + "100")).megabytes();
    long many = runner.once(Runner.sepaut(call + "100..109")).megabytes();
    Report.memoryAtMost("`" + command + "` on 3,150 members", many, "315 members", few, 1.5);
  }
}
