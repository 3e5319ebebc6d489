package org.twip.cli.support;

import java.io.PrintStream;
import java.util.function.LongSupplier;

/** One line that is redrawn during long work, if a person is watching, and erased afterwards. */
public final class ProgressLine {
  private static final long FIRST_DELAY_NANOS = 500_000_000;
  private static final long INTERVAL_NANOS = 100_000_000;

  private final PrintStream err;
  private final boolean watched;
  private final LongSupplier clock;
  private long due;
  private int width;

  ProgressLine(PrintStream err, boolean watched, LongSupplier clock) {
    this.err = err;
    this.watched = watched;
    this.clock = clock;
    this.due = clock.getAsLong() + FIRST_DELAY_NANOS;
  }

  /** Shows {@code twip: count unit}, unless the line was drawn a moment ago. */
  public synchronized void show(long count, String unit) {
    if (watched && clock.getAsLong() - due >= 0) {
      String text = "twip: " + count + " " + unit;
      err.print("\r" + text + " ".repeat(Math.max(0, width - text.length())));
      width = Math.max(width, text.length());
      due = clock.getAsLong() + INTERVAL_NANOS;
    }
  }

  /** Erases the line, if it is there, until the next {@link #show}. */
  public synchronized void clear() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      width = 0;
      due = clock.getAsLong();
    }
  }
}
