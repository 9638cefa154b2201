package org.sepaut.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the images of {@code count --plot} hold. */
class PlotImageTest {
  private static final int CONCISE = 0x56B4E9;
  private static final int COLOUR = 0x0072B2;

  @TempDir Path folder;

  private Path plotted(String kinds, String name) {
    Path file = folder.resolve(name);
    Call.of("count -k " + kinds + " -c 10 -e 1..1000 --plot %s", file).expect(0);
    return file;
  }

  /** The two kinds have the same counts. The strip has many points, and none of the legend. */
  private static void assertBothShow(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    int width = image.getWidth() / 8;
    int[] strip = image.getRGB(9 * width / 2, 0, width, image.getHeight(), null, 0, width);
    for (int rgb : List.of(CONCISE, COLOUR)) {
      long pixels = Arrays.stream(strip).filter(pixel -> (pixel & 0xFFFFFF) == rgb).count();
      assertTrue(pixels > 150, pixels + " pixels of " + Integer.toHexString(rgb));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"concise,colour", "colour,concise"})
  void aDashedLineAndTheOneBelowItBothShow(String kinds) throws IOException {
    assertBothShow(plotted(kinds, "a.png"));
  }

  @Test
  void eachLineIsOnePath() throws IOException {
    String svg = Files.readString(plotted("colour", "a.svg"));
    assertEquals(
        List.of(1000, 2),
        svg.lines()
            .filter(element -> element.contains("stroke-dasharray"))
            .map(element -> element.split(" L").length)
            .toList());
  }

  @Test
  void aPdfHasNoFontAndNoFault() throws Exception {
    String pdf = Files.readString(plotted("concise,colour", "a.pdf"), ISO_8859_1);
    assertFalse(pdf.contains("/Font") || pdf.contains(" Tf") || pdf.contains("/ "));
    Call.needs(folder, "command -v pdffonts && command -v pdftoppm");
    Call.shell(folder, "pdffonts a.pdf | tail -n +3 >&2").expect(0).isQuiet();
    Call.shell(folder, "pdftoppm -r 290 -png -singlefile a.pdf b").expect(0).isQuiet();
    assertBothShow(folder.resolve("b.png"));
  }
}
