package org.twip.bench.workload;

import java.util.stream.LongStream;

/**
 * The least f for which some a makes (v·f + a) >> shift equal v rescaled to 8 bits and rounded, for
 * every input v. Each input gives two rows in (f, a), a lower and an upper one.
 *
 * @param inputBits the width of v, from 8 to 32
 * @param shift the shift, at most 55 so that the rows fit in a {@code long}
 */
public record Unorm(int inputBits, int shift) {
  private static final int TOP_LEVEL = 255;

  /** Returns the number of rows. */
  public long rows() {
    return 2L << inputBits;
  }

  private long topInput() {
    return (1L << inputBits) - 1;
  }

  /** Returns what the input must map to: v·255/(2^inputBits − 1), rounded. */
  long rescaled(long v) {
    long scaled = v * TOP_LEVEL + (topInput() >> 1);
    // Divides by 2^n − 1, exactly so while the quotient is below 2^n.
    return (scaled + (scaled >> inputBits) + 1) >> inputBits;
  }

  /** Writes a row's a, b and c. */
  public void row(long index, long[] abc) {
    long v = index >> 1;
    long least = rescaled(v) << shift;
    boolean lower = (index & 1) == 0;
    abc[0] = lower ? -v : v;
    abc[1] = lower ? -1 : 1;
    abc[2] = lower ? -least : least + ((1L << shift) - 1);
  }

  /** Returns the problem with all its rows stored. */
  public WordProblem stored() {
    return store(LongStream.range(0, rows()).toArray());
  }

  /**
   * Returns the same region by only the rows of each level's first and last input. Those imply the
   * rest, since v·f + a is linear in v.
   */
  public WordProblem condensed() {
    return store(
        LongStream.rangeClosed(0, TOP_LEVEL)
            .flatMap(level -> LongStream.of(firstInput(level), firstInput(level + 1) - 1))
            .flatMap(v -> LongStream.of(2 * v, 2 * v + 1))
            .toArray());
  }

  /** Returns the least input that maps to the level or above, or the number of inputs if none. */
  private long firstInput(long level) {
    long first = -Math.floorDiv((topInput() >> 1) - level * topInput(), TOP_LEVEL);
    return Math.max(0, Math.min(first, topInput() + 1));
  }

  private WordProblem store(long[] indices) {
    int rows = indices.length;
    WordProblem problem = new WordProblem(new long[rows], new long[rows], new long[rows], -1, 0);
    long[] abc = new long[3];
    for (int i = 0; i < rows; i++) {
      row(indices[i], abc);
      problem.a()[i] = abc[0];
      problem.b()[i] = abc[1];
      problem.c()[i] = abc[2];
    }
    return problem;
  }
}
