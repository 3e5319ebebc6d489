package org.twip.fast;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.twip.polygon.Table;

/** Some rows, each with its index among all the rows. */
public final class Subset {
  private static final long[] IN_ORDER = {};

  private final Table table;

  /** Past the end of this array, a row's index is its own place. */
  private long[] indices;

  private Subset(Table table, long[] indices) {
    this.table = table;
    this.indices = indices;
  }

  /** Starts an empty subset, to which rows may be added. */
  Subset(int capacity) {
    this(new Table(capacity), new long[capacity]);
  }

  /** Returns all the rows of a table, with no copy. */
  public static Subset all(Table table) {
    return new Subset(table, IN_ORDER);
  }

  /** Returns the first row of a table, which has the given index. */
  public static Subset first(Table table, long index) {
    Subset subset = new Subset(1);
    subset.add(table, 0, index);
    return subset;
  }

  public Table table() {
    return table;
  }

  public long index(int row) {
    return row < indices.length ? indices[row] : row;
  }

  int size() {
    return table.size();
  }

  void add(Table from, int row, long index) {
    if (size() == indices.length) {
      indices = Arrays.copyOf(indices, 2 * size() + 1);
    }
    indices[size()] = index;
    table.add(from, row);
  }

  void addAll(Subset other) {
    for (int row = 0; row < other.size(); row++) {
      add(other.table, row, other.index(row));
    }
  }

  Subset renumbered(LongUnaryOperator indexOf) {
    long[] outer = new long[size()];
    Arrays.setAll(outer, row -> indexOf.applyAsLong(index(row)));
    return new Subset(table, outer);
  }
}
