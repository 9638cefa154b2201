package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  @TempDir Path folder;

  @Test
  void aWrongRuleShowsOnAWordAndAtAStep() {
    // The merge of _,3,_ with a 4 forgets to put the 4 at place 0.
    List<String> rows = Call.of("build -c 4 -e 5 --format csv").out().lines().toList();
    String wrong =
        rows.stream()
            .filter(row -> row.contains("\"_,4,_\""))
            .findFirst()
            .orElseThrow()
            .split(",")[0];
    String table =
        rows.stream()
            .map(row -> row.contains("\"_,3,_\"") ? row.replaceFirst("\\d+$", wrong) : row)
            .collect(Collectors.joining("\n"));
    Call call =
        Call.withInput(table, "compare - -k colour -e 5")
            .expect(1)
            .prints("Only the second accepts 2 2 3 4 ");
    assertTrue(
        call.out().matches("(?s).*\n +4 +4 +_,4,_ +_,4,4 +<- the names first differ here\n.*"),
        call::toString);
  }

  @Test
  void aKindBesideAFileTakesItsConventionAndBound() {
    Call.of("build -k concise -c 5 --lowest-colour 0 --parity min --safety --accepts even -n 6")
        .into("compare - -k classic")
        .expect(0)
        .prints("same: they reject");
    Call.of("build -k slim -c 6 -n 8 --format csv")
        .into("compare - -k slim --json")
        .expect(0)
        .prints("\"relation\":\"same\"", "\"onlyFirst\":null,\"onlySecond\":null");
    Call.of("build -c 4 -e 3").into("compare - -e 4").expect(1).prints("first-sooner");
  }

  @Test
  void theShapeDoesNotMatterButTheTargetDoes() {
    Path file = folder.resolve("a.hoa");
    Call.of("build -c 4 -e 3 -o %s", file).expect(0);
    Call.of("build -c 4 -e 3 --safety").into("compare %s -", file).expect(0);
    Call.of("build -c 4 --odd 3 --accepts odd")
        .into("compare %s -", file)
        .expect(2)
        .says("different players");
    Call.of("build -c 5 -e 3")
        .into("compare %s -", file)
        .expect(2)
        .says("1..4, and the second 1..5");
    Call.of("build -c 4 -e 3 --parity min").into("compare %s -", file).expect(2).says("min-parity");
    Call.of("compare -k colour -c 4 -e 3").expect(2).says("names 1");
    Call.of("compare %s -k tree,jl", file).expect(2).says("names 3");
  }

  /** Spot compares infinite words. That is the same here, since colour 5 repeated leads nowhere. */
  @ParameterizedTest
  @CsvSource({
    "classic,concise,basic",
    "concise,colour,basic",
    "concise,colour,antagonistic",
    "colour,tree,antagonistic",
    "jl,tree,basic"
  })
  void spotAgrees(String first, String second, String update) throws Exception {
    Call.needs(folder, "command -v autfilt");
    for (String kind : List.of(first, second)) {
      Call.of(
              "build -c 5 -e 6 -u " + update + " -k " + kind + " -o %s",
              folder.resolve(kind + ".hoa"))
          .expect(0);
    }
    String json =
        Call.of("compare --json -c 5 -e 6 -u " + update + " -k " + first + "," + second).out();
    assertEquals(
        List.of(json.contains("\"onlyFirst\":null"), json.contains("\"onlySecond\":null")),
        List.of(
            Call.shell(folder, "autfilt -q " + first + ".hoa --included-in " + second + ".hoa")
                    .status()
                == 0,
            Call.shell(folder, "autfilt -q " + second + ".hoa --included-in " + first + ".hoa")
                    .status()
                == 0));
  }

  @Test
  void delaysAreCountedForKindsAndFilesInEveryConvention() {
    Call.of("count -k concise,colour -c 8 -e 15 --delay --format csv")
        .prints(
            "kind,colours,even,states,loop,clique,chain\n"
                + "concise,8,15,441,16,89,385\n"
                + "colour,8,15,441,16,16,244\n");
    Call.of(
            "count -k colour -c 7 --lowest-colour 0 --odd 15 --safety --accepts even --delay"
                + " --format csv")
        .prints("colour,7,15,440,16,16,244");
    Call.withInput(
            "state,2,3,4\na,b,a,c\nb,won,b,c\nc,b,c,won\n",
            "count - -k tree -e 1 --delay --format json")
        .prints("\"loop\":2,\"clique\":\"never\",\"chain\":\"never\"");
    Call.of("count -k jl -c 4 -e 8 --delay --max-states 9 --format csv")
        .expect(0)
        .says("warning")
        .prints("jl,4,8,130,,,\n");
  }
}
