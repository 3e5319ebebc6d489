package org.twip.bench.report;

import java.util.function.DoublePredicate;

/** What a ratio should be. It is judged before any rounding. */
public final class Target {
  /** For a ratio that is only reported. */
  public static final Target NONE = new Target("", ratio -> true);

  private final String text;
  private final DoublePredicate test;

  private Target(String text, DoublePredicate test) {
    this.text = text;
    this.test = test;
  }

  /** The ratio should not exceed the bound. */
  public static Target atMost(double bound) {
    return new Target("≤ " + Units.number(bound), ratio -> ratio <= bound);
  }

  /** The ratio should stay under the bound. */
  public static Target below(double bound) {
    return new Target("< " + Units.number(bound), ratio -> ratio < bound);
  }

  /** The ratio should reach the bound. */
  public static Target atLeast(double bound) {
    return new Target("≥ " + Units.number(bound), ratio -> ratio >= bound);
  }

  /** Returns the target, and whether the ratio meets it, as a table cell. */
  public String judge(double ratio) {
    return text.isEmpty() ? "" : text + (test.test(ratio) ? ", met" : ", **missed**");
  }
}
