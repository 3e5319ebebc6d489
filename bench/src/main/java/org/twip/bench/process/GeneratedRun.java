package org.twip.bench.process;

import java.util.concurrent.atomic.AtomicInteger;
import org.twip.GeneratedRegion;
import org.twip.Result;
import org.twip.bench.workload.Unorm;
import org.twip.bench.workload.WordProblem;

/** Solves an unorm problem without storing its rows, in a process of its own with a small heap. */
public final class GeneratedRun {
  /** The shift exceeds the input's width by this much, which is enough for a solution to exist. */
  private static final int EXTRA_SHIFT = 23;

  private GeneratedRun() {}

  /** Takes the input's bits and the threads; prints the nanoseconds and the passes. */
  public static void main(String[] args) {
    int bits = Integer.parseInt(args[0]);
    Unorm unorm = new Unorm(bits, bits + EXTRA_SHIFT);
    WordProblem condensed = unorm.condensed();
    AtomicInteger passes = new AtomicInteger();
    long start = System.nanoTime();
    Result result =
        GeneratedRegion.of(unorm.rows(), unorm::row)
            .withThreads(Integer.parseInt(args[1]))
            .withProgress((pass, rowsRead) -> passes.accumulateAndGet(pass, Math::max))
            .solve(condensed.objective());
    long nanos = System.nanoTime() - start;
    Result expected = condensed.provenResult();
    if (!(result instanceof Result.Optimal found
        && expected instanceof Result.Optimal proven
        && found.point().equals(proven.point()))) {
      throw new IllegalStateException("expected " + expected + ", but got " + result);
    }
    System.out.println(nanos + " " + passes);
  }
}
