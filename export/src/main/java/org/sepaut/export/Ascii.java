package org.sepaut.export;

import java.nio.ByteBuffer;

/** Writes short texts and numbers eight bytes at a time into a little-endian buffer. */
final class Ascii {
  private static final long ZEROS = pack("00000000");
  private static final int EIGHT_DIGITS = 100_000_000;

  private static final long ONES = 0x0101010101010101L;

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

  /**
   * Returns eight digits, one to a byte and the first lowest. Both halves are split at once, then
   * all four pairs; the multiplications divide by 100 and by 10. A table would crowd the
   * first-level cache.
   */
  private static long digits(int number) {
    int high = number / 10_000;
    long halves = high | (long) (number - high * 10_000) << 32;
    long hundreds = (halves * 10_486 >>> 20) & 0x0000007F0000007FL;
    long pairs = hundreds | (halves - 100 * hundreds) << 16;
    long tens = (pairs * 103 >>> 10) & 0x000F000F000F000FL;
    return tens | (pairs - 10 * tens) << 8;
  }

  /** Returns whether any of the eight bytes of a word is {@code c}. */
  static boolean holds(long word, char c) {
    long differences = word ^ (ONES * c);
    return ((differences - ONES) & ~differences & (ONES << 7)) != 0;
  }
}
