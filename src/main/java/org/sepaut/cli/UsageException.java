package org.sepaut.cli;

/** The call is wrong. The message names the option or word at fault. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
