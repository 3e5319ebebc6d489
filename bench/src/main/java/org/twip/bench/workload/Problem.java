package org.twip.bench.workload;

import org.twip.Checker;
import org.twip.Objective;
import org.twip.Options;
import org.twip.Region;
import org.twip.Result;
import org.twip.Verdict;

/** Maximize cx·x + cy·y over rows a·x + b·y ≤ c, held as the columns that a caller would have. */
public sealed interface Problem permits WordProblem, WideProblem {
  /** Builds a new region from the columns. */
  Region region();

  /** Returns what is to be made greatest. */
  Objective objective();

  /** Builds the region and solves it by the default method, as a caller would. */
  Result solve();

  /** Returns the bit length of the widest number in any row. */
  int bits();

  /** Returns the same problem in {@code BigInteger} columns. */
  WideProblem widen();

  /**
   * Returns the answer, once the checker, which shares no code with the search, has accepted it.
   */
  default Result provenResult() {
    Region region = region();
    Result result = region.solve(objective(), Options.DEFAULT.withProof(true));
    Verdict verdict = Checker.check(region.rows(), objective(), result);
    if (!(verdict instanceof Verdict.Accepted)) {
      throw new IllegalStateException("the checker rejects twip's answer: " + verdict);
    }
    return result;
  }
}
