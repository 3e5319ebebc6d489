package org.twip.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.twip.polygon.Table;

/** Rows that a function makes on demand, for one solve. */
public final class GeneratedRows extends Rows {
  /** Writes a, b and c of one row. */
  public interface Source {
    void row(long index, long[] abc);
  }

  /** Hears how far a pass has come, from one thread at a time. */
  public interface Listener {
    void update(int pass, long rowsRead);
  }

  /** How many rows a thread reads between two reports. */
  private static final long REPORT = 1L << 22;

  private final long size;
  private final Source source;
  private final int threads;
  private final Listener listener;
  private final long[] sampled = new long[3];
  private int passes;
  private long rowsRead;

  public GeneratedRows(long size, Source source, int threads, Listener listener) {
    this.size = size;
    this.source = source;
    this.threads = (int) Math.min(threads, size / BLOCK + 1);
    this.listener = listener;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void copy(long index, Table into) {
    make(index, sampled);
    into.add(sampled[0], sampled[1], sampled[2]);
  }

  @Override
  public Optional<Table> table() {
    return Optional.empty();
  }

  @Override
  Suspects pass(Supplier<Suspects> collectors) {
    passes++;
    rowsRead = 0;
    List<Supplier<Suspects>> shares = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      long from = size / threads * thread;
      long to = thread == threads - 1 ? size : from + size / threads;
      shares.add(() -> read(from, to, collectors.get()));
    }
    return Workers.run(shares).stream().reduce(Suspects::join).orElseThrow();
  }

  private Suspects read(long from, long to, Suspects suspects) {
    long[] a = new long[BLOCK];
    long[] b = new long[BLOCK];
    long[] c = new long[BLOCK];
    Table block = new Table(a, b, c, BLOCK);
    long unreported = 0;
    for (long next = from; next < to; ) {
      long start = next;
      int count = (int) Math.min(BLOCK, to - start);
      fill(start, count, a, b, c);
      suspects.offer(block, 0, count, row -> start + row);
      next += count;
      unreported += count;
      if (unreported >= REPORT || next == to) {
        report(unreported);
        unreported = 0;
      }
    }
    return suspects;
  }

  private void fill(long start, int count, long[] a, long[] b, long[] c) {
    long[] abc = new long[3];
    for (int i = 0; i < count; i++) {
      make(start + i, abc);
      a[i] = abc[0];
      b[i] = abc[1];
      c[i] = abc[2];
    }
  }

  /** Clears the array first, so that an entry that the function skips is 0 and not left over. */
  private void make(long index, long[] abc) {
    abc[0] = 0;
    abc[1] = 0;
    abc[2] = 0;
    source.row(index, abc);
  }

  private synchronized void report(long rows) {
    rowsRead += rows;
    listener.update(passes, rowsRead);
  }
}
