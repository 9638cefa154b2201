package org.sepaut.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sepaut.cli.args.FileNames;
import org.sepaut.cli.args.UsageException;

/** Refuses two names for one file where something would be lost, by whatever path or link. */
final class SameFile {
  private SameFile() {}

  static void refuseReplacing(String input, String output) throws IOException {
    Path read = pathOr("/dev/stdin", input);
    Path written = FileNames.path(output);
    if (!output.equals(FileNames.STANDARD_STREAM)
        && Files.isRegularFile(read)
        && Files.exists(written)
        && Files.isSameFile(read, written)) {
      throw new UsageException(
          "writing "
              + output
              + " would replace the input, "
              + (input.equals(FileNames.STANDARD_STREAM) ? "which is standard input" : input)
              + ", by something else. Choose another name.");
    }
  }

  /** Takes two outputs that have been opened, so their folders exist and their links end. */
  static void refuseSharing(String first, String second) throws IOException {
    if (first.equals(second)) {
      throw new UsageException(
          first + " is named for two different results. Give each its own file.");
    }
    // Streams are written one after another, so neither replaces the other.
    if (FileNames.isStream(first) && FileNames.isStream(second)) {
      return;
    }
    Path a = pathOr("/dev/stdout", first);
    Path b = pathOr("/dev/stdout", second);
    boolean isSame =
        (Files.exists(a) && Files.exists(b)) ? Files.isSameFile(a, b) : future(a).equals(future(b));
    if (isSame) {
      throw new UsageException(
          first
              + " and "
              + second
              + " are one file, so one result would replace the other. Give each its own file.");
    }
  }

  private static Path pathOr(String stream, String name) {
    return name.equals(FileNames.STANDARD_STREAM) ? Path.of(stream) : FileNames.path(name);
  }

  /** Returns where a file will be, which need not exist yet. */
  static Path future(Path name) throws IOException {
    Path path = name.toAbsolutePath();
    while (Files.isSymbolicLink(path)) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.resolveSibling("");
    return Files.exists(folder) ? folder.toRealPath().resolve(path.getFileName()) : path;
  }
}
