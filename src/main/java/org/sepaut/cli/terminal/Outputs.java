package org.sepaut.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.UsageException;
import org.sepaut.construct.Execution;
import org.sepaut.export.OutputFile;

/**
 * The places that a command writes to. They are opened before the work, so that a bad one shows at
 * once, and no file appears unless all are complete.
 */
public final class Outputs implements Closeable {
  private static final Set<String> OTHER_COMPRESSIONS =
      Set.of(
          ".xz", ".zst", ".zstd", ".lz", ".lz4", ".lzma", ".br", ".z", ".zip", ".7z", ".tgz",
          ".bzip2", ".gzip");

  private final Console console;
  private final Execution execution;
  private final Map<String, OutputFile> files = new LinkedHashMap<>();

  public Outputs(Console console, Execution execution) {
    this.console = console;
    this.execution = execution;
  }

  /** Returns a name's ending in lower case, without its dot and before any compression's. */
  public static String ending(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2)$", "");
    return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  /**
   * Returns whether a name is that of standard output, a device or a pipe, which needs no ending.
   */
  public static boolean isStream(String name) {
    Path file = Arguments.path(name);
    return name.equals(Console.STANDARD_STREAM)
        || name.startsWith("/dev/")
        || (Files.exists(file) && !Files.isRegularFile(file));
  }

  public void open(String name) throws IOException {
    if (name.endsWith("/") || name.endsWith("/.") || name.endsWith(File.separator)) {
      throw new UsageException(name + " names a folder. Add the name of a file.");
    }
    String ending = name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
    if (OTHER_COMPRESSIONS.contains(ending)) {
      throw new UsageException(
          name
              + " asks for a compression that sepaut does not write. Use .gz or .bz2, or pipe -o -"
              + " into the compressor.");
    }
    if (!name.equals(Console.STANDARD_STREAM) && !files.containsKey(name)) {
      files.put(name, OutputFile.create(Arguments.path(name), execution));
    }
  }

  /** Opens an output, unless it would replace an input, by whatever path or link. */
  public void openApartFrom(String input, String name) throws IOException {
    Path read =
        input.equals(Console.STANDARD_STREAM) ? Path.of("/dev/stdin") : Arguments.path(input);
    Path written = Arguments.path(name);
    if (!name.equals(Console.STANDARD_STREAM)
        && Files.isRegularFile(read)
        && Files.exists(written)
        && Files.isSameFile(read, written)) {
      throw new UsageException(
          "writing "
              + name
              + " would replace the input, "
              + (input.equals(Console.STANDARD_STREAM) ? "which is standard input" : input)
              + ", by something else. Choose another name.");
    }
    open(name);
  }

  /** Writes all of one opened output. Returns whether it is a file that got all of it. */
  public boolean write(String name, ClosedPipe.Content content) throws IOException {
    OutputFile file = files.get(name);
    if (file == null) {
      console.write(content);
      return false;
    }
    boolean whole =
        ClosedPipe.tolerate(
            file.stream(),
            out -> {
              content.writeTo(out);
              file.finish();
            });
    if (!whole) {
      files.remove(name).close();
    }
    return whole;
  }

  /** Something written as text. */
  @FunctionalInterface
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  public void writeText(String name, Text text) throws IOException {
    write(
        name,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          text.writeTo(writer);
          writer.flush();
        });
  }

  public void commit() throws IOException {
    for (OutputFile file : files.values()) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (OutputFile file : files.values()) {
      file.close();
    }
  }
}
