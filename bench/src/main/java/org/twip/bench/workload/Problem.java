package org.twip.bench.workload;

import org.twip.Objective;
import org.twip.Region;

/** Maximize cx·x + cy·y over rows a·x + b·y ≤ c, held as the columns that a caller would have. */
public sealed interface Problem permits WordProblem, WideProblem {
  /** Builds a new region from the columns. */
  Region region();

  /** Returns what is to be made greatest. */
  Objective objective();

  /** Returns the bit length of the widest number in any row. */
  int bits();

  /** Returns the same problem in {@code BigInteger} columns. */
  WideProblem widen();
}
