package org.sepaut.cli.terminal;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Java's side of the agreement with the launchers, which run it as a child: how statuses are
 * passed, and that Java ends with its launcher.
 */
public final class Launcher {
  /** Added to a status, so that the script can tell ours from those of Java itself. */
  private static final int STATUS_OFFSET = 100;

  private static final long PATIENCE_MILLIS = 1000;

  /**
   * The script's process, or 0 if it numbers processes in its own way; -1 if there is no script.
   */
  private static final long SCRIPT = Long.getLong("sepaut.launcher", -1);

  private static final boolean IS_USED = SCRIPT >= 0;

  private Launcher() {}

  public static void exit(Status status) {
    System.exit(status.code + (IS_USED ? STATUS_OFFSET : 0));
  }

  /** Returns whether Java is shutting down, which it tells only by refusing to change its hooks. */
  static boolean isStopping() {
    try {
      return Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
    } catch (IllegalStateException stopping) {
      return true;
    }
  }

  /** Names this Java in one line, by its folder and its version. */
  public static String thisJava() {
    return System.getProperty("java.home") + " " + System.getProperty("java.runtime.version");
  }

  /**
   * Deletes the launcher's archive of classes if another Java has made it, so that the next call
   * makes one that fits.
   */
  public static void dropForeignArchive() {
    String archive = System.getProperty("sepaut.archive");
    if (archive != null && !thisJava().equals(System.getProperty("sepaut.archive.maker"))) {
      new File(archive).delete();
    }
  }

  /** The script cannot pass on {@code kill -9}, so Java looks whether it is still there. */
  public static void endWithIt() {
    if (IS_USED) {
      Thread watch = new Thread(new Watch(), "sepaut-launcher");
      watch.setDaemon(true);
      watch.start();
    }
  }

  /**
   * Compares Java's own view of its parent, since some shells number processes in their own way.
   */
  private static final class Watch implements Runnable {
    @Override
    public void run() {
      try {
        long first = parent();
        Thread.sleep(PATIENCE_MILLIS);
        // The script may have been killed before Java could look.
        if (SCRIPT == 0 || first == 0 || first == SCRIPT || descendsFromScript()) {
          // No parent can be seen while the process is out of file descriptors.
          for (long now = parent(); now == first || now == 0; now = parent()) {
            Thread.sleep(PATIENCE_MILLIS);
          }
        }
        exit(Status.NO_ANSWER);
      } catch (InterruptedException | OutOfMemoryError e) {
        // The command's own thread reports a lack of memory.
      }
    }

    /** The command {@code java} may itself be a script. */
    private static boolean descendsFromScript() {
      return Stream.iterate(
              ProcessHandle.current().parent(),
              Optional::isPresent,
              process -> process.flatMap(ProcessHandle::parent))
          .anyMatch(process -> process.orElseThrow().pid() == SCRIPT);
    }

    private static long parent() {
      Optional<ProcessHandle> parent = ProcessHandle.current().parent();
      return parent.isPresent() ? parent.get().pid() : 0;
    }
  }
}
