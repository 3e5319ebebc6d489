package org.twip.bench.workload;

import java.math.BigInteger;
import java.util.Arrays;
import org.twip.Objective;
import org.twip.Region;
import org.twip.Result;

/** A problem in {@code long} columns. */
@SuppressWarnings("ArrayRecordComponent") // The arrays are the input; problems are never compared.
public record WordProblem(long[] a, long[] b, long[] c, long cx, long cy) implements Problem {
  @Override
  public Region region() {
    return Region.wrap(a, b, c);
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
    long union = 0;
    for (int i = 0; i < a.length; i++) {
      union |= Math.abs(a[i]) | Math.abs(b[i]) | Math.abs(c[i]);
    }
    return Long.SIZE - Long.numberOfLeadingZeros(union);
  }

  @Override
  public WideProblem widen() {
    return new WideProblem(
        widen(a), widen(b), widen(c), BigInteger.valueOf(cx), BigInteger.valueOf(cy));
  }

  private static BigInteger[] widen(long[] column) {
    return Arrays.stream(column).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }
}
