package org.sepaut.construct;

/** A job is larger than a stated limit allows. The message names the size and the limit. */
public class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message fit for users. */
  public LimitException(String message) {
    super(message);
  }
}
