package org.sepaut.bench;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the groups of benchmarks named as arguments, or the usual ones, from the project's root. */
public final class Bench {
  private Bench() {}

  private interface Group {
    void run(Runner runner) throws IOException, InterruptedException;
  }

  /** Prints a Markdown table for each group. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, Group> groups = new LinkedHashMap<>();
    groups.put("write", WriteBench::hoa);
    groups.put("improvements", WriteBench::improvements);
    groups.put("graphs", WriteBench::graphs);
    groups.put("read", ReadBench::run);
    groups.put("read-graphs", ReadBench::graphs);
    groups.put("own", OwnFilesBench::run);
    groups.put("uses", OwnFilesBench::uses);
    groups.put("check", CheckBench::run);
    groups.put("blocks", BlocksBench::run);
    groups.put("plans", PlanBench::run);
    groups.put("compare", ComparingBench::run);
    groups.put("smallest", SmallestBench::minima);
    groups.put("streams", SmallestBench::streams);
    groups.put("families", FamiliesBench::run);
    groups.put("count", CountBench::run);
    groups.put("prove", ProveBench::run);
    groups.put("sizes", SizesBench::run);
    groups.put("growth", GrowthBench::run);
    groups.put("solve", SolveBench::run);
    groups.put("releases", ReleaseBench::run);
    List<String> usual = List.copyOf(groups.keySet());
    groups.put("table1", ProveBench::papersTable);
    for (String name : args.length == 0 ? usual : List.of(args)) {
      Group group = groups.get(name);
      if (group == null) {
        throw new IllegalArgumentException(name + " is not among " + groups.keySet());
      }
      System.out.println("\n### " + name);
      try (Runner runner = new Runner()) {
        group.run(runner);
      }
    }
  }
}
