package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every kind of LaTeX output, with just the packages that its first line names. */
class LatexIT {
  private static final String NAME = "a_{1}\\\\x %#$&~^ é--α";

  @TempDir Path folder;

  @BeforeEach
  void needsLatex() throws Exception {
    Call.needs(
        folder,
        "command -v pdflatex && command -v pdftotext && kpsewhich pgfplots.sty booktabs.sty");
  }

  /** Returns the width of each file's box, in points. */
  private List<Double> compile(String... files) throws Exception {
    StringBuilder document = new StringBuilder("\\documentclass{article}\\pagestyle{empty}\n");
    String needs = Files.readAllLines(folder.resolve(files[0])).get(0);
    document.append(needs.replaceFirst("^% Needs ", "")).append("\n\\begin{document}\n");
    for (String file : files) {
      assertEquals(needs, Files.readAllLines(folder.resolve(file)).get(0));
      document.append(
          "\\sbox0{\\input{"
              + file
              + "}}\\typeout{WIDTH \\the\\wd0}\\noindent\\usebox0\\newpage\n");
    }
    Files.writeString(folder.resolve("doc.tex"), document + "\\end{document}\n");
    String log =
        Call.shell(folder, "pdflatex -halt-on-error -interaction=nonstopmode doc.tex")
            .expect(0)
            .out();
    return Pattern.compile("WIDTH ([\\d.]+)pt")
        .matcher(log)
        .results()
        .map(width -> Double.valueOf(width.group(1)))
        .toList();
  }

  private Path awkwardTable() throws IOException {
    return Files.writeString(
        folder.resolve("[a]_&%.csv"), "state,name,1,2\n0," + NAME + ",0,1\n1,b,1,won\n");
  }

  @Test
  void picturesFitTheTextAndNoLabelCoversAnother() throws Exception {
    Call.of("build -c 4 -e 3 -o %s", folder.resolve("a.tex")).expect(0);
    Call.of("build -c 4 -e 3 --loops -o %s", folder.resolve("b.tex")).expect(0);
    Call.of("build -k tree -c 6 -e 3 --as-tree -o %s", folder.resolve("c.tex")).expect(0);
    Call.of("build %s -o %s", awkwardTable(), folder.resolve("d.tex")).expect(0);
    List<Double> widths = compile("a.tex", "b.tex", "c.tex", "d.tex");
    assertTrue(
        widths.size() == 4 && Collections.max(widths.subList(0, 3)) <= 345, widths::toString);
    Call.shell(folder, "pdftotext -f 4 doc.pdf -").prints("a_{1}\\\\x %#$&~^", "--<U+03B1>");
    List<Rectangle2D> labels =
        Pattern.compile("xMin=\"(.*?)\" yMin=\"(.*?)\" xMax=\"(.*?)\" yMax=\"(.*?)\"")
            .matcher(Call.shell(folder, "pdftotext -l 1 -bbox doc.pdf -").out())
            .results()
            .map(
                box ->
                    IntStream.rangeClosed(1, 4)
                        .mapToDouble(i -> Double.parseDouble(box.group(i)))
                        .toArray())
            .<Rectangle2D>map(
                at -> new Rectangle2D.Double(at[0], at[1], at[2] - at[0], at[3] - at[1]))
            .toList();
    // Eleven states, and 33 edges of which eleven are loops.
    assertEquals(11 + 22, labels.size());
    labels.forEach(label -> assertEquals(1, labels.stream().filter(label::intersects).count()));
    assertTrue(labels.stream().allMatch(label -> label.getWidth() >= 7 * 0.525));
  }

  @Test
  void tablesCompile() throws Exception {
    Call.of("count -k tree -c 2 -e 1..2 %s -o %s", awkwardTable(), folder.resolve("a.tex"))
        .expect(0);
    Call.of("count --paper-table 1 -o %s", folder.resolve("b.tex")).expect(0);
    Call.of("count -c 10 -e 16 -k jl -o %s", folder.resolve("c.tex")).expect(0);
    assertEquals(3, compile("a.tex", "b.tex", "c.tex").size());
    Call.shell(folder, "pdftotext -f 3 doc.pdf -").prints("5,504");
  }

  @Test
  void plotsCompileAndFitTheText() throws Exception {
    Call.of(
            "count -c 4 -e 0..6 --measure --plot %s --plot %s",
            folder.resolve("a.tex"), folder.resolve("a.pdf"))
        .expect(0);
    Call.of("count -c 100 -n 2^3..2^50 -k jl,slim --plot %s", folder.resolve("b.tex")).expect(0);
    List<Double> widths = compile("a.tex", "b.tex");
    assertTrue(widths.size() == 2 && Collections.max(widths) <= 345, widths::toString);
    Call.shell(folder, "pdfinfo a.pdf").expect(0).isQuiet().prints("343.");
  }
}
