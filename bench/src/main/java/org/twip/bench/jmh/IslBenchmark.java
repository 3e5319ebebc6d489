package org.twip.bench.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.twip.bench.peer.IslProblem;

/** isl, from a filled matrix to the optimal value. */
public class IslBenchmark extends WorkloadState {
  /** Of the larger problems isl gets through only a few, so no more matrices are filled. */
  private static final int LARGE = 1000;

  private static final int FEW = 32;

  private final Cycle<IslProblem> problems = new Cycle<>();

  @Setup
  public void fill() {
    workload
        .problems(workload.size() < LARGE ? Integer.MAX_VALUE : FEW)
        .forEach(problem -> problems.add(new IslProblem(problem.widen())));
  }

  @Benchmark
  public void isl() {
    problems.next().solveAndDiscard();
  }
}
