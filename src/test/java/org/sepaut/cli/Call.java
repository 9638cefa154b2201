package org.sepaut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;

/** The outcome of one command. */
record Call(int status, String out, String err) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** Runs sepaut in this JVM. The line is split at spaces, and each {@code %s} is the next file. */
  static Call of(String line, Path... files) {
    return withInput("", line, files);
  }

  static Call withInput(String input, String line, Path... files) {
    Iterator<Path> next = List.of(files).iterator();
    List<String> words =
        Stream.of(line.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.equals("%s") ? next.next().toString() : word)
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Status status =
        Main.run(
            words, new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false));
    return new Call(status.code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a script with the launcher on the PATH, and in {@code folder} as {@code ./sepaut}. */
  static Call shell(Path folder, String script) throws IOException, InterruptedException {
    Path link = folder.resolve("sepaut");
    Files.createSymbolicLink(link, ROOT.resolve("sepaut"));
    Path err = Files.createTempFile("sepaut", ".err");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
            .directory(folder.toFile())
            .redirectError(err.toFile());
    builder.environment().merge("PATH", folder.toString(), (old, added) -> added + ":" + old);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("SEPAUT", ROOT.toString());
    // These runs end before the optimising compiler pays, and it would take a core from the tests.
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = builder.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    Call call = new Call(process.waitFor(), out, Files.readString(err));
    Files.delete(err);
    Files.delete(link);
    return call;
  }

  Call expect(int wanted) {
    assertEquals(wanted, status, this::toString);
    return this;
  }

  Call says(String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(err.contains(part), () -> part + " in " + this));
    return this;
  }

  Call prints(String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(out.contains(part), () -> part + " in " + this));
    return this;
  }

  /** Skips the test unless a command, such as {@code command -v dot}, succeeds. */
  static void needs(Path folder, String command) throws IOException, InterruptedException {
    assumeTrue(shell(folder, command).status() == 0, "needs " + command);
  }

  /** Runs a second command on what this one has printed. */
  Call into(String line, Path... files) {
    return withInput(expect(0).out(), line, files);
  }

  Call isQuiet() {
    assertEquals("", err, this::toString);
    return this;
  }
}
