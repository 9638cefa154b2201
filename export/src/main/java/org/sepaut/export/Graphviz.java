package org.sepaut.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs Graphviz's {@code dot}, which must be on the PATH. */
public final class Graphviz {
  /** The most edges worth drawing. Past this, layout takes long and nobody can read the result. */
  public static final int MAX_EDGES = 1000;

  /**
   * The most pixels on a side of a PNG. A larger picture is scaled down, since viewers refuse it.
   */
  public static final int MAX_PIXELS = 4000;

  private static final int DOTS_PER_INCH = 150;

  private Graphviz() {}

  /**
   * Lays out DOT text and writes the picture to {@code out}.
   *
   * @param picture a format for which {@link Format#isPicture} holds
   * @throws IOException also if {@code dot} is missing or fails
   */
  public static void draw(String dot, Format picture, OutputStream out) throws IOException {
    if (!picture.isPicture()) {
      throw new IllegalArgumentException(picture + " is not a picture format");
    }
    Process process = start(picture);
    try {
      // Read on the side, or a full pipe of warnings would stall it.
      FutureTask<byte[]> complaints = new FutureTask<>(process.getErrorStream()::readAllBytes);
      new Thread(complaints, "sepaut-graphviz").start();
      boolean fed = feed(process, dot);
      long written = process.getInputStream().transferTo(out);
      if (process.waitFor() != 0 || !fed || written == 0) {
        throw new IOException(
            "Graphviz's dot failed with status "
                + process.exitValue()
                + ": "
                + new String(complaints.get(), UTF_8).strip());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("drawing was interrupted");
    } catch (ExecutionException e) {
      throw new IOException("Graphviz's dot failed", e);
    } finally {
      process.destroy();
    }
  }

  private static Process start(Format picture) throws IOException {
    List<String> command = new ArrayList<>(List.of("dot", "-T" + picture));
    if (picture == Format.PNG) {
      command.add("-Gdpi=" + DOTS_PER_INCH);
      command.add("-Gsize=" + MAX_PIXELS / DOTS_PER_INCH);
    }
    try {
      return new ProcessBuilder(command).start();
    } catch (IOException e) {
      throw new IOException(
          "pictures are drawn by Graphviz, and its program 'dot' is not on the PATH; install"
              + " Graphviz, or write a .dot file instead",
          e);
    }
  }

  /** Returns false if it stopped listening; its status and complaints then say why. */
  private static boolean feed(Process process, String dot) {
    try (OutputStream input = process.getOutputStream()) {
      input.write(dot.getBytes(UTF_8));
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
