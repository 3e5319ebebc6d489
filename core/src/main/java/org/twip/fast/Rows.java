package org.twip.fast;

import java.util.Optional;
import java.util.function.Supplier;
import org.twip.polygon.Table;

/** Rows as the filter reads them: one at a time for samples, or all in a pass. */
public abstract sealed class Rows permits StoredRows, GeneratedRows {
  /** A pass goes by blocks, which stay in the cache while several probes look at them. */
  static final int BLOCK = 1024;

  Rows() {}

  public static Rows of(Table table) {
    return new StoredRows(table);
  }

  public abstract long size();

  /** Adds one row to a table. */
  public abstract void copy(long index, Table into);

  /** Returns all the rows, if they are held in memory. */
  public abstract Optional<Table> table();

  /** Offers every row to a fresh collector, or shares the rows among several and joins those. */
  abstract Suspects pass(Supplier<Suspects> collectors);
}
