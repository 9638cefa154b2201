package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildTest {
  @TempDir Path folder;

  @Test
  void aComplementIsAnnouncedAndPicturesKeepTheShape() throws Exception {
    Call safety = Call.of("build -c 4 -n 3 --safety --accepts even");
    safety.into("build -").expect(0).says("complement", "--safety").prints("\"won\" {0}");
    safety.into("build - --safety").isQuiet();
    assertFalse(safety.into("build - --format tikz").isQuiet().out().contains("{won}"));
    Call.needs(folder, "command -v dot");
    assertFalse(safety.into("build - --format svg").isQuiet().out().contains(">won<"));
  }

  @Test
  void aTreeIsDrawnAsATreeWithItsLeavesInOrder() throws Exception {
    Call.of("build -c 4 -e 3 --as-tree --format dot").expect(2).says("not that of a tree");
    Call.of("build -k tree -c 6 -e 3 --as-tree -o %s", folder.resolve("t.dot")).expect(0);
    Call.needs(folder, "command -v dot");
    assertEquals(
        IntStream.range(0, 13).mapToObj(leaf -> "q" + leaf + "\n").collect(Collectors.joining()),
        Call.shell(
                folder,
                "dot -Tplain t.dot | grep '^node q' | LC_ALL=C sort -n -k 3 | cut -d ' ' -f 2")
            .expect(0)
            .out());
  }

  @Test
  void aWidePngIsScaledDown() throws Exception {
    Call.needs(folder, "command -v dot");
    Call.of("build -c 2 -e 60 -o %s", folder.resolve("a.png")).expect(0).says(".html");
    int width = ImageIO.read(folder.resolve("a.png").toFile()).getWidth();
    assertTrue(width > 3000 && width <= 4000, () -> width + " pixels");
  }

  @Test
  void graphMlForEditorsHasOneLabelledEdgeForEachPair() throws Exception {
    Call.of("build -c 4 -e 3 --editor -o %s", folder.resolve("a.graphml")).expect(0);
    Call.withInput(
            "0 2 0 0,1 \"<a&b>\"; 1 1 1 1;", "solve - --editor -o %s", folder.resolve("g.graphml"))
        .expect(0);
    Call.needs(folder, "python3 -c 'import networkx'");
    assertEquals(
        "DiGraph with 11 nodes and 33 edges 44 won\n"
            + "[('<a&b>: 2', 'ellipse', '#cfe6f5'), ('v1: 1', 'rectangle', '#fbdcc4')]\n",
        Call.shell(
                folder,
                """
                python3 -c "
                import networkx as n
                a, g = n.read_graphml('a.graphml'), n.read_graphml('g.graphml')
                print(a, sum(len(l.split(',')) for _, _, l in a.edges(data='label')), a.nodes['q10']['label'])
                print([(d['label'], d['shape_type'], d['fill']) for _, d in g.nodes(data=True)])"
                """)
            .expect(0)
            .out());
  }

  @ParameterizedTest
  @CsvSource({"4,4", "5,8", "7,6"})
  void slimEqualsTheReference(int c, int n) {
    assertEquals(
        Call.of(
                "build --no-names --format csv ../testdata/automata/slim-basic-c"
                    + c
                    + "-n"
                    + n
                    + ".hoa")
            .expect(0),
        Call.of("build --no-names --format csv -k slim -c " + c + " -n " + n));
    Call.of("build -k slim -c " + c + " -n " + n)
        .into("build - -n 20")
        .prints("colours 1.." + c + ", 20 vertices\"");
  }

  @Test
  void aFileConvertsToTheSameBytes() throws IOException {
    Path packed = folder.resolve("a.hoa.gz");
    Call.of("build -c 6 -e 9 --encoding binary -o %s", packed)
        .expect(0)
        .says("110 states, 660 transitions", "a.hoa.gz");
    for (String format : List.of("hoa", "dot", "graphml")) {
      assertEquals(
          Call.of("build -c 6 -e 9 --format " + format),
          Call.of("build --automaton %s --format " + format, packed));
    }
    Call.of("run --automaton %s 6,6", packed).expect(0).prints("_,_,6,_", "not accepted");
  }

  @Test
  void aNameNeverContradictsTheHeaders() {
    String once =
        Call.withInput(Call.of("build -c 4 -e 3 --minimise").out(), "build --automaton - -c 3 -e 9")
            .prints(
                "name: \"colour, basic update, read with colours 1..3, 9 even vertices,"
                    + " minimised\"")
            .out();
    Call.withInput(once, "build --automaton - -c 2 --format dot")
        .prints("\"colour, basic update, read with colours 1..2, 9 even vertices, minimised\"");
  }

  @Test
  void graphFormatsTakeTheUsersColoursAndShape() {
    String options =
        "build -c 1 --lowest-colour 0 --parity min -n 2 --safety --accepts even --format ";
    String dot =
        Call.of(options + "dot")
            .expect(0)
            .prints(
                "q0 -> q0 [ label=\"0\" ]", "q0 -> q1 [ label=\"1\" ]", "q1 -> q0 [ label=\"0\" ]")
            .out();
    String graphMl =
        Call.of(options + "graphml").expect(0).prints("<data key=\"key3\">0</data>").out();
    assertFalse(dot.contains("q2") || graphMl.contains("q2") || graphMl.contains("\"key2\">false"));
  }
}
