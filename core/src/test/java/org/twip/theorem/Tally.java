package org.twip.theorem;

import java.math.BigInteger;

/** What instrumented code reports to. It serves one thread. */
public final class Tally {
  static long operations;
  static int widest;

  private Tally() {}

  public static void operation() {
    operations++;
  }

  public static void result(BigInteger value) {
    widest = Math.max(widest, value.bitLength());
  }
}
