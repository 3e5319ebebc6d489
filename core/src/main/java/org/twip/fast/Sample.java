package org.twip.fast;

import java.util.function.IntToLongFunction;
import org.twip.arithmetic.Interrupts;
import org.twip.polygon.Table;

/**
 * One row from each of some equal stretches. The place within a stretch comes from a fixed hash, so
 * that a sample is even on sorted rows, blind to periods, and the same on every run.
 */
final class Sample {
  /** Takes a block of sampled rows, and a way to learn their indices. */
  interface Reader {
    void read(Table block, IntToLongFunction indexOf);
  }

  private final Rows rows;
  private final long count;
  private final long stretch;

  /** Samples at least one row, and at most all. */
  Sample(Rows rows, long count) {
    this.rows = rows;
    this.count = count;
    stretch = rows.size() / count;
  }

  Subset toSubset() {
    Subset subset = new Subset((int) count); // Only small samples are kept whole.
    for (long i = 0; i < count; i++) {
      subset.add(rows, index(i));
    }
    return subset;
  }

  void forEachBlock(Reader reader) {
    Table block = new Table((int) Math.min(count, Rows.BLOCK));
    for (long next = 0; next < count; next += Rows.BLOCK) {
      Interrupts.check();
      long start = next;
      long end = Math.min(count, start + Rows.BLOCK);
      block.truncate(0);
      for (long i = start; i < end; i++) {
        rows.copy(index(i), block);
      }
      reader.read(block, row -> index(start + row));
    }
  }

  private long index(long place) {
    long hash = (place + count) * 0x9E3779B97F4A7C15L;
    hash = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
    // The high word of (a number below 2^63) · 2·stretch lies in [0, stretch).
    return place * stretch + Math.multiplyHigh(hash >>> 1, 2 * stretch);
  }
}
