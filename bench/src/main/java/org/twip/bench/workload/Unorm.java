package org.twip.bench.workload;

/**
 * The least f for which some a makes (v·f + a) >> shift equal v rescaled to 8 bits and rounded, for
 * every input v. Each input gives two rows in (f, a), a lower and an upper one.
 *
 * @param inputBits the width of v, a multiple of 8
 * @param shift the shift, at most 54 so that the rows fit in a {@code long}
 */
public record Unorm(int inputBits, int shift) {
  /** Returns the number of rows. */
  public long rows() {
    return 2L << inputBits;
  }

  /** Returns what the input must map to: v·255/(2^inputBits − 1), rounded. */
  public long rescaled(long v) {
    long top = (1L << inputBits) - 1;
    return (v * 255 + top / 2) / top;
  }

  /** Writes a row's a, b and c. */
  public void row(long index, long[] abc) {
    long v = index >> 1;
    long least = rescaled(v) << shift;
    boolean lower = (index & 1) == 0;
    abc[0] = lower ? -v : v;
    abc[1] = lower ? -1 : 1;
    abc[2] = lower ? -least : least + (1L << shift) - 1;
  }

  /** Returns the problem with all its rows stored. */
  public WordProblem stored() {
    int rows = Math.toIntExact(rows());
    WordProblem problem = new WordProblem(new long[rows], new long[rows], new long[rows], -1, 0);
    long[] abc = new long[3];
    for (int i = 0; i < rows; i++) {
      row(i, abc);
      problem.a()[i] = abc[0];
      problem.b()[i] = abc[1];
      problem.c()[i] = abc[2];
    }
    return problem;
  }
}
