package org.twip.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  /**
   * Reports progress after 100, 600, 601 and 800 ms, then erases, reports again, and returns what
   * was drawn.
   */
  private static String drawn(boolean watched) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong nanos = new AtomicLong();
    ProgressLine line = new ProgressLine(new PrintStream(err, true, UTF_8), watched, nanos::get);
    for (long millis : new long[] {100, 600, 601, 800}) {
      nanos.set(millis * 1_000_000);
      line.show(millis, "rows");
    }
    line.clear();
    line.show(801, "rows");
    return err.toString(UTF_8);
  }

  @Test
  void appearsLateIsRedrawnRarelyAndReturnsOnceErased() {
    assertEquals(
        "\rtwip: 600 rows\rtwip: 800 rows\r" + " ".repeat(14) + "\r\rtwip: 801 rows", drawn(true));
  }

  @Test
  void staysOutOfFilesAndPipes() {
    assertEquals("", drawn(false));
  }
}
