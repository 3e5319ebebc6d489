package org.twip.bench.jmh;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.twip.bench.workload.Draw;

/** The yardstick beyond 64 bits: the JDK's gcd of two random numbers as wide as the modulus. */
public class GcdBenchmark extends WorkloadState {
  private static final int NUMBERS = 256;
  private static final int WARM_UP_BITS = 4096;

  private final Cycle<BigInteger> numbers = new Cycle<>();

  /** Keeps the warm-up from being optimized away. */
  public BigInteger warmUp = BigInteger.ZERO;

  @Setup
  public void draw() {
    SplittableRandom random = new SplittableRandom(workload.size());
    for (int i = 0; i < NUMBERS; i++) {
      numbers.add(Draw.wide(random, workload.size()));
      // The widest gcd is timed in one shot, so its code must be compiled by then.
      warmUp = warmUp.add(Draw.wide(random, WARM_UP_BITS).gcd(Draw.wide(random, WARM_UP_BITS)));
    }
  }

  @Benchmark
  public BigInteger gcd() {
    return numbers.next().gcd(numbers.next());
  }
}
