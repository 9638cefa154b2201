package org.sepaut.cli.terminal;

import java.util.Optional;

/** This side of the agreement with the script {@code sepaut}, which runs Java as its child. */
public final class Launcher {
  /** Added to a status, so that the script can tell ours from those of Java itself. */
  private static final int STATUS_OFFSET = 100;

  private static final long PATIENCE_MILLIS = 1000;
  private static final boolean IS_USED = Boolean.getBoolean("sepaut.launcher");

  private Launcher() {}

  public static void exit(Status status) {
    System.exit(status.code + (IS_USED ? STATUS_OFFSET : 0));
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
        long script = parent();
        long now;
        do {
          Thread.sleep(PATIENCE_MILLIS);
          now = parent();
          // No parent can be seen while the process is out of file descriptors.
        } while (now == script || now == 0);
        exit(Status.NO_ANSWER);
      } catch (InterruptedException | OutOfMemoryError e) {
        // The command's own thread reports a lack of memory.
      }
    }

    private static long parent() {
      Optional<ProcessHandle> parent = ProcessHandle.current().parent();
      return parent.isPresent() ? parent.get().pid() : 0;
    }
  }
}
