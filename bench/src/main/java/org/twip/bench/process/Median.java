package org.twip.bench.process;

import java.util.List;

/** The middle of some measurements. */
public final class Median {
  private Median() {}

  /** Returns the middle value, or the lower of the two middle ones. */
  public static double of(List<Double> values) {
    return values.stream().sorted().toList().get((values.size() - 1) / 2);
  }
}
