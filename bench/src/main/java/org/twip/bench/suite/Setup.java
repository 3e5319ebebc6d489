package org.twip.bench.suite;

import java.nio.file.Path;
import org.twip.bench.jmh.Jmh;

/**
 * Where and how the suites run.
 *
 * @param root the checkout
 * @param smoke whether to use tiny settings, which show only that everything runs
 */
public record Setup(Path root, boolean smoke) {
  Jmh jmh() {
    return new Jmh(smoke);
  }

  /** Returns the first of two settings in a real run, and the second in a smoke run. */
  <T> T choose(T real, T tiny) {
    return smoke ? tiny : real;
  }
}
