package org.sepaut.export;

import java.nio.ByteBuffer;

/** Writes short texts and numbers eight bytes at a time into a little-endian buffer. */
final class Ascii {
  private static final long ZEROS = pack("00000000");
  private static final int EIGHT_DIGITS = 100_000_000;

  /** The four digits of each number below 10,000, one to a byte, the first lowest. */
  private static final int[] FOUR_DIGITS = new int[10_000];

  static {
    for (int n = 0; n < FOUR_DIGITS.length; n++) {
      FOUR_DIGITS[n] = (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
    }
  }

  private Ascii() {}

  /** Returns up to eight leading characters as one word. */
  static long pack(String text) {
    long word = 0;
    for (int i = Math.min(Long.BYTES, text.length()) - 1; i >= 0; i--) {
      word = word << 8 | text.charAt(i);
    }
    return word;
  }

  /** Writes a natural number and returns where it ends. Up to seven bytes past that are spoiled. */
  static int putNumber(ByteBuffer out, int at, int number) {
    if (number < EIGHT_DIGITS) {
      return putShortNumber(out, at, number);
    }
    int head = putShortNumber(out, at, number / EIGHT_DIGITS);
    out.putLong(head, digits(number % EIGHT_DIGITS) | ZEROS);
    return head + Long.BYTES;
  }

  private static int putShortNumber(ByteBuffer out, int at, int number) {
    long digits = digits(number);
    // The bit in the last digit keeps one digit of the number 0.
    int leadingZeros = Long.numberOfTrailingZeros(digits | 1L << 56) >>> 3;
    out.putLong(at, (digits | ZEROS) >>> (leadingZeros << 3));
    return at + Long.BYTES - leadingZeros;
  }

  private static long digits(int number) {
    int high = number / 10_000;
    return FOUR_DIGITS[high] | (long) FOUR_DIGITS[number - high * 10_000] << 32;
  }
}
