package org.twip.fast;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.twip.polygon.Table;

/** Rows as the filter reads them: one at a time for samples, or all in a pass. */
public abstract sealed class Rows permits StoredRows, GeneratedRows {
  /** A pass goes by blocks, and notices an interrupt between them. */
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

  /** Returns the rows at some places. */
  abstract Rows sample(Sample places);

  /** Shows every row once, in tables that may be reused. */
  abstract void forEachBlock(Consumer<Table> reader);

  /** Offers every row to a fresh collector, or shares the rows among several and joins those. */
  abstract Suspects pass(Supplier<Suspects> collectors);
}
