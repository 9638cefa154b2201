package org.sepaut.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sepaut.construct.Kind;

/** Solving generated games and Oink's examples, against Oink. */
final class SolveBench {
  private static final String ENDING = ".tlsf.ehoa.pg";
  private static final List<String> LARGE =
      List.of("amba_decomposed_arbiter_9", "generalized_buffer", "full_arbiter_7");
  private static final String FOR_KINDS = "amba_decomposed_arbiter_7";
  private static final int SEEDS = 10;
  private static final int SPARSE_SEEDS = 40;
  private static final Pattern LIFTS = Pattern.compile("work: (\\d+) lifts");
  private static final Pattern BOUND = Pattern.compile("largest bound was (\\d+)");

  private SolveBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.header("games", "median seconds", "most", "largest bound", "aim in seconds");
    List<Path> random = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      random.add(Games.random(runner.folder.resolve(seed + ".pg"), 5000, 3000, 5, seed));
    }
    reach(runner, SEEDS + " random ones, 5,000 vertices and 3,000 priorities", random, 2);
    reach(
        runner,
        "a ladder of 10,000 components",
        List.of(Games.ladder(runner.folder.resolve("ladder.pg"), 10_000)),
        2);
    sparse(runner);
    Path folder = Path.of(System.getenv().getOrDefault("GAMES", ""));
    if (!Files.exists(folder.resolve(FOR_KINDS + ENDING))) {
      System.out.println("\nThe rest is skipped: GAMES must name Oink's folder of examples.");
      return;
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> examples = files.filter(file -> file.toString().endsWith(".pg")).sorted().toList();
      reach(runner, examples.size() + " of Oink's examples", examples, 2);
    }
    againstOink(runner, LARGE.stream().map(name -> folder.resolve(name + ENDING)).toList());
    Report.header("kind, with `--full-bound`", "seconds", "lifts");
    // In value iteration slim is tree.
    for (Kind kind : EnumSet.complementOf(EnumSet.of(Kind.SLIM))) {
      Runner.Timing timing =
          runner.once(
              Runner.sepaut("solve --full-bound --max-states 2^30 -k " + kind)
                  .on(folder.resolve(FOR_KINDS + ENDING)));
      Report.row(kind, timing.seconds(), figure(LIFTS, timing));
    }
  }

  /**
   * Sparse games need higher bounds. A refusal ends the benchmark, so all that it reports are
   * solved.
   */
  private static void sparse(Runner runner) throws IOException, InterruptedException {
    List<Path> games = new ArrayList<>();
    for (int seed = 0; seed < SPARSE_SEEDS; seed++) {
      games.add(Games.random(runner.folder.resolve("sparse" + seed + ".pg"), 2000, 2000, 2, seed));
    }
    reach(runner, SPARSE_SEEDS + " sparse ones, 2,000 vertices and priorities", games, 8);
  }

  private static long figure(Pattern pattern, Runner.Timing timing) {
    return Long.parseLong(
        pattern.matcher(timing.errors()).results().findFirst().orElseThrow().group(1));
  }

  private static void reach(Runner runner, String name, List<Path> games, double aim)
      throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    long bound = 0;
    for (Path game : games) {
      Runner.Timing timing = runner.once(Runner.sepaut("solve").on(game));
      seconds.add(timing.seconds());
      bound = Math.max(bound, figure(BOUND, timing));
    }
    Collections.sort(seconds);
    double most = Collections.max(seconds);
    Report.row(
        name,
        seconds.get(seconds.size() / 2),
        most,
        bound,
        Report.aim("at most", aim, most <= aim));
  }

  private static void againstOink(Runner runner, List<Path> games)
      throws IOException, InterruptedException {
    Report.ratios();
    String job = "`solve` on the three together";
    if (!Runner.isInstalled("oink")) {
      Report.skipped(job, "oink");
      return;
    }
    double seconds = 0;
    for (Path game : games) {
      seconds += runner.seconds(Runner.sepaut("solve").on(game));
    }
    for (String solver : List.of("--bsspm", "--bqpt", "--tl")) {
      double oink = 0;
      for (Path game : games) {
        oink += runner.best(Runner.command("oink", "--no", solver).on(game));
      }
      String against = "`oink --no " + solver + "`";
      if (solver.equals("--bsspm")) {
        Report.atMost(job, seconds, against, oink, 5);
      } else {
        Report.row(job, seconds, against, oink, seconds / oink, "");
      }
    }
  }
}
