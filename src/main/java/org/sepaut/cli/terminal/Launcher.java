package org.sepaut.cli.terminal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** This side of the agreement with the script {@code sepaut}, which runs Java as its child. */
public final class Launcher {
  /** Added to a status, so that the script can tell ours from those of Java itself. */
  private static final int STATUS_OFFSET = 100;

  private static final long PATIENCE_MILLIS = 1000;
  private static final @Nullable Long PROCESS = Long.getLong("sepaut.launcher");

  private Launcher() {}

  public static void exit(Status status) {
    System.exit(status.code + (PROCESS == null ? 0 : STATUS_OFFSET));
  }

  /** The script cannot pass on {@code kill -9}, so Java looks whether it is still there. */
  public static void endWithIt() {
    if (PROCESS != null) {
      Thread watch = new Thread(new Watch(PROCESS), "sepaut-launcher");
      watch.setDaemon(true);
      watch.start();
    }
  }

  private record Watch(long script) implements Runnable {
    @Override
    public void run() {
      try {
        do {
          Thread.sleep(PATIENCE_MILLIS);
        } while (isAncestor());
        exit(Status.NO_ANSWER);
      } catch (InterruptedException | OutOfMemoryError e) {
        // The command's own thread reports a lack of memory.
      }
    }

    /** The program called {@code java} may itself be a wrapper. */
    private boolean isAncestor() {
      Optional<ProcessHandle> above = ProcessHandle.current().parent();
      // Where no parent can be seen, nothing is known.
      boolean unknown = above.isEmpty();
      while (above.isPresent() && above.get().pid() != script) {
        above = above.get().parent();
      }
      return unknown || above.isPresent();
    }
  }
}
