package org.twip.formats.scan;

import java.util.Locale;

/** What an input may ask for. */
public final class Limits {
  /** Digits written in one number. */
  public static final int DIGITS = 2_000_000;

  /** Digits that one exponent or power may add. */
  public static final int EXPANSION = 1_000_000;

  /** Digits that all exponents and powers of one input may add. */
  public static final int TOTAL_EXPANSION = 1_500_000;

  /** An expansion up to this many digits is left out of the total. It covers every double. */
  public static final int FREE_EXPANSION = 400;

  /** Depth of parentheses, powers and JSON values, and factors in one product. */
  public static final int DEPTH = 100;

  /** Bytes in one line. */
  public static final int LINE_BYTES = 64 << 20;

  private Limits() {}

  /** Returns the error of a number that is too long. */
  static Fault tooManyDigits() {
    return new Fault("a number has more than the limit of " + spell(DIGITS) + " digits");
  }

  /** Writes a limit with its digits in groups. */
  public static String spell(int limit) {
    return String.format(Locale.ROOT, "%,d", limit);
  }
}
