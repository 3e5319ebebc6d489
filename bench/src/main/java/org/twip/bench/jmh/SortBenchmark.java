package org.twip.bench.jmh;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** The yardstick for count and hull: sorting one random {@code long} for each row. */
public class SortBenchmark extends WorkloadState {
  private final SplittableRandom random = new SplittableRandom(1);
  private long[] numbers = {};

  @Setup(Level.Invocation)
  public void draw() {
    numbers = random.longs(workload.size()).toArray();
  }

  @Benchmark
  public long[] sort() {
    Arrays.sort(numbers);
    return numbers;
  }
}
