package org.sepaut.export.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file that is gone when the JVM stops, unless it has been given its real name. */
public final class TemporaryFile {
  /** While this is held, a JVM that stops removes none of these files. */
  public static final Object LOCK = new Object();

  /** Whether the JVM has begun to remove them. */
  private static boolean isStopping;

  private final Path target;
  private final Path path;
  private final Thread cleaner = new Thread(this::deleteOnStop);
  private final OutputStream stream;

  public TemporaryFile(Path target) throws IOException {
    this.target = target;
    // Files.createTempFile would make it private, and seeds a slow secure generator.
    path =
        target.resolveSibling(
            ".sepaut-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    synchronized (LOCK) {
      Runtime.getRuntime().addShutdownHook(cleaner);
      try {
        stream = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
      } catch (IOException e) {
        Runtime.getRuntime().removeShutdownHook(cleaner);
        throw e;
      }
    }
  }

  public OutputStream stream() {
    return stream;
  }

  /** Takes the place, and the permissions, of its target. */
  public void replace() throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(path, old.readAttributes().permissions());
    }
    synchronized (LOCK) {
      if (isStopping) {
        throw new IOException("the program was told to stop");
      }
      Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  public void discard() {
    path.toFile().delete();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException stopping) {
      // The hook is running, and has nothing left to do.
    }
  }

  private void deleteOnStop() {
    synchronized (LOCK) {
      isStopping = true;
      path.toFile().delete();
    }
  }
}
