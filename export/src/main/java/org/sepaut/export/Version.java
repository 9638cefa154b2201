package org.sepaut.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The version of sepaut, which HOA files record. */
public final class Version {
  private Version() {}

  /** Returns the version that the build wrote down. */
  public static String current() {
    try (InputStream resource =
        Objects.requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
      return new String(resource.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
