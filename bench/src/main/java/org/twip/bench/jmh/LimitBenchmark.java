package org.twip.bench.jmh;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.twip.Point;
import org.twip.Result;
import org.twip.bench.workload.Draw;
import org.twip.bench.workload.Problem;
import org.twip.bench.workload.WordProblem;

/** The limit L: test one point against all the rows, and run one extended gcd. */
public class LimitBenchmark extends WorkloadState {
  /** Enough pairs that the lengths of their gcds cannot be learnt. */
  private static final int PAIRS = 4096;

  private record Probe(WordProblem problem, long x, long y) {}

  private record Pair(long u, long v) {}

  private final Cycle<Probe> probes = new Cycle<>();
  private final Cycle<Pair> pairs = new Cycle<>();

  @Setup
  public void draw() {
    int bits = 0;
    for (Problem problem : workload.problems()) {
      // The optimum violates no row, which is the loop's quickest case.
      Point point = problem.solve() instanceof Result.Optimal best ? best.point() : Point.of(0, 0);
      probes.add(
          new Probe((WordProblem) problem, point.x().longValueExact(), point.y().longValueExact()));
      bits = Math.max(bits, problem.bits());
    }
    SplittableRandom random = new SplittableRandom(bits);
    for (int i = 0; i < PAIRS; i++) {
      pairs.add(new Pair(Draw.word(random, bits), Draw.word(random, bits)));
    }
  }

  @Benchmark
  public long limit() {
    Probe probe = probes.next();
    Pair pair = pairs.next();
    return violations(probe.problem(), probe.x(), probe.y()) + extendedGcd(pair.u(), pair.v());
  }

  private static int violations(WordProblem problem, long x, long y) {
    long[] a = problem.a();
    long[] b = problem.b();
    long[] c = problem.c();
    int count = 0;
    for (int i = 0; i < a.length; i++) {
      if (a[i] * x + b[i] * y > c[i]) {
        count++;
      }
    }
    return count;
  }

  /** Returns the gcd plus both its cofactors, so that none of the three can be optimized away. */
  private static long extendedGcd(long first, long second) {
    long u = first;
    long v = second;
    long s = 1;
    long nextS = 0;
    long t = 0;
    long nextT = 1;
    while (v != 0) {
      long quotient = u / v;
      long remainder = u - quotient * v;
      long newS = s - quotient * nextS;
      long newT = t - quotient * nextT;
      u = v;
      v = remainder;
      s = nextS;
      nextS = newS;
      t = nextT;
      nextT = newT;
    }
    return u + s + t;
  }
}
