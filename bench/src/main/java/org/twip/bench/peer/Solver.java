package org.twip.bench.peer;

import java.util.function.Supplier;
import org.twip.bench.workload.Problem;

/** A solver behind the one call that the benchmark needs. */
interface Solver {
  /** Does the work that is off the clock, and returns the work that is on it. */
  Supplier<Answer> prepare(Problem problem);
}
