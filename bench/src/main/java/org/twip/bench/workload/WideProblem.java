package org.twip.bench.workload;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Stream;
import org.twip.Objective;
import org.twip.Region;
import org.twip.Result;

/** A problem in {@code BigInteger} columns. */
@SuppressWarnings("ArrayRecordComponent") // The arrays are the input; problems are never compared.
public record WideProblem(
    BigInteger[] a, BigInteger[] b, BigInteger[] c, BigInteger cx, BigInteger cy)
    implements Problem {
  @Override
  public Region region() {
    return Region.of(a, b, c);
  }

  @Override
  public Objective objective() {
    return Objective.maximize(cx, cy);
  }

  @Override
  public Result solve() {
    return region().maximize(cx, cy);
  }

  @Override
  public int bits() {
    return Stream.of(a, b, c)
        .flatMap(Arrays::stream)
        .mapToInt(number -> number.abs().bitLength())
        .max()
        .orElse(0);
  }

  @Override
  public WideProblem widen() {
    return this;
  }

  /** Returns the same problem in {@code long} columns if its numbers fit, or else this one. */
  Problem narrow() {
    if (Math.max(bits(), Math.max(cx.bitLength(), cy.bitLength())) >= Long.SIZE) {
      return this;
    }
    return new WordProblem(narrow(a), narrow(b), narrow(c), cx.longValue(), cy.longValue());
  }

  private static long[] narrow(BigInteger[] column) {
    return Arrays.stream(column).mapToLong(BigInteger::longValueExact).toArray();
  }
}
