package org.twip.bench.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.twip.Count;
import org.twip.Hull;
import org.twip.Method;
import org.twip.Options;
import org.twip.Result;
import org.twip.bench.workload.Problem;

/** twip, from the columns to the answer: each call builds its own region. */
public class TwipBenchmark extends WorkloadState {
  private static final Options PAPER = Options.DEFAULT.withMethod(Method.PAPER);
  private static final Options PROOF = Options.DEFAULT.withProof(true);

  private final Cycle<Problem> problems = new Cycle<>();

  @Setup
  public void draw() {
    workload.problems().forEach(problems::add);
  }

  @Benchmark
  public Result solve() {
    return problems.next().solve();
  }

  @Benchmark
  public Result paper() {
    return solveWith(PAPER);
  }

  @Benchmark
  public Result proof() {
    return solveWith(PROOF);
  }

  @Benchmark
  public Count count() {
    return problems.next().region().count();
  }

  @Benchmark
  public Hull hull() {
    return problems.next().region().hull();
  }

  private Result solveWith(Options options) {
    Problem problem = problems.next();
    return problem.region().solve(problem.objective(), options);
  }
}
