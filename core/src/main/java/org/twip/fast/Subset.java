package org.twip.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.twip.polygon.Table;

/** Some rows, each with its index among all the rows. */
public final class Subset {
  private final Table table;

  /** Null if these are all the rows, in order. */
  private long @Nullable [] indices;

  private Subset(Table table, long @Nullable [] indices) {
    this.table = table;
    this.indices = indices;
  }

  /** Starts an empty subset. */
  Subset(int capacity) {
    this(new Table(capacity), new long[capacity]);
  }

  /** Returns all the rows of a table, with no copy. Nothing may be added. */
  public static Subset all(Table table) {
    return new Subset(table, null);
  }

  /** Returns a single row. */
  public static Subset of(Rows rows, long index) {
    Subset subset = new Subset(1);
    subset.add(rows, index);
    return subset;
  }

  public Table table() {
    return table;
  }

  public long index(int row) {
    return indices == null ? row : indices[row];
  }

  int size() {
    return table.size();
  }

  void add(Rows rows, long index) {
    note(index);
    rows.copy(index, table);
  }

  void add(Table from, int row, long index) {
    note(index);
    table.add(from, row);
  }

  void addAll(Subset other) {
    for (int row = 0; row < other.size(); row++) {
      add(other.table, row, other.index(row));
    }
  }

  /** Returns a subset of these rows as a subset of all the rows. */
  Subset select(Subset inner) {
    if (inner.indices == null) {
      return this;
    }
    long[] outer = new long[inner.size()];
    Arrays.setAll(outer, row -> index((int) inner.index(row)));
    return new Subset(inner.table, outer);
  }

  private void note(long index) {
    if (indices == null) {
      throw new IllegalStateException("these are all the rows already");
    }
    if (size() == indices.length) {
      indices = Arrays.copyOf(indices, 2 * size() + 8);
    }
    indices[size()] = index;
  }
}
