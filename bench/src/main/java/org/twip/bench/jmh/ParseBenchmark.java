package org.twip.bench.jmh;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.twip.Rational;
import org.twip.formats.ProblemReader;

/** The readers' parser, on one long decimal number. */
@State(Scope.Thread)
public class ParseBenchmark {
  private static final int NUMBERS = 8;

  private final Cycle<String> numbers = new Cycle<>();

  /** Set by JMH. */
  @Param("100000")
  public int digits;

  @Setup
  public void draw() {
    SplittableRandom random = new SplittableRandom(digits);
    for (int i = 0; i < NUMBERS; i++) {
      numbers.add("1" + new String(random.ints(digits - 1, '0', '9' + 1).toArray(), 0, digits - 1));
    }
  }

  @Benchmark
  public Rational parse() {
    return ProblemReader.parseNumber(numbers.next());
  }
}
