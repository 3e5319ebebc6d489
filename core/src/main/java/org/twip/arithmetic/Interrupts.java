package org.twip.arithmetic;

import java.util.concurrent.CancellationException;

/** Where long work notices that its thread was interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if the thread is interrupted, and leaves its flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the thread was interrupted");
    }
  }

  /** Checks on every 1,024th turn of a loop whose turns are short. */
  public static void checkAt(long turn) {
    if ((turn & 1023) == 0) {
      check();
    }
  }
}
