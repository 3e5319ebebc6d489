package org.twip.polygon;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twip.arithmetic.Interrupts;

/**
 * Half-planes in three {@code long} columns. A <em>wide</em> row, which does not fit them, is kept
 * beside the columns and stands in them as 0 ≤ -2^63: a scan that knows only the columns finds it
 * violated, and so hands it to exact arithmetic.
 *
 * <p>Only the code that makes a table changes it.
 */
public final class Table {
  private static final int MAX_ROWS = Integer.MAX_VALUE - 16;

  private long[] a;
  private long[] b;
  private long[] c;
  private @Nullable HalfPlane @Nullable [] wide;
  private int size;

  /** Makes an empty table with room for some rows. */
  public Table(int capacity) {
    this(new long[capacity], new long[capacity], new long[capacity], 0);
  }

  /** Uses the first rows of three columns, with no copy. */
  public Table(long[] a, long[] b, long[] c, int size) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.size = size;
  }

  public static Table of(List<HalfPlane> rows) {
    Table table = new Table(rows.size());
    for (HalfPlane row : rows) {
      table.add(row);
    }
    return table;
  }

  /** Returns the rows so far, with no copy. Rows added here later do not show there. */
  public Table snapshot() {
    Table view = new Table(a, b, c, size);
    view.wide = wide;
    return view;
  }

  /** Returns a copy with room for more rows. */
  public Table copy(int room) {
    Table copy = snapshot();
    copy.resize(size + room);
    return copy;
  }

  /** Returns a copy of some rows. */
  public Table gather(int[] rows) {
    Table some = new Table(gather(a, rows), gather(b, rows), gather(c, rows), rows.length);
    if (wide != null) {
      some.wide = new HalfPlane[rows.length];
      for (int i = 0; i < rows.length; i++) {
        some.wide[i] = wide[rows[i]];
      }
    }
    return some;
  }

  /** One column at a time, so that many cache misses are in flight at once. */
  private static long[] gather(long[] column, int[] rows) {
    long[] some = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      some[i] = column[rows[i]];
    }
    return some;
  }

  public int size() {
    return size;
  }

  public long a(int row) {
    return a[row];
  }

  public long b(int row) {
    return b[row];
  }

  public long c(int row) {
    return c[row];
  }

  /** Tells whether the columns hold this row. */
  public boolean isNarrow(int row) {
    return wide == null || wide[row] == null;
  }

  /** Tells whether a wide row was ever added. */
  public boolean hasWideRow() {
    return wide != null;
  }

  public HalfPlane get(int row) {
    HalfPlane kept = wide == null ? null : wide[row];
    return kept != null ? kept : HalfPlane.of(a[row], b[row], c[row]);
  }

  public void add(long rowA, long rowB, long rowC) {
    if (size == a.length) {
      if (size == MAX_ROWS) {
        throw new IllegalStateException("a region holds at most " + MAX_ROWS + " rows");
      }
      resize((int) Math.min(MAX_ROWS, size + size / 2L + 8));
    }
    a[size] = rowA;
    b[size] = rowB;
    c[size++] = rowC;
  }

  public void add(HalfPlane row) {
    if (row.bitLength() < Long.SIZE) {
      add(row.a().longValue(), row.b().longValue(), row.c().longValue());
      return;
    }
    add(0, 0, Long.MIN_VALUE);
    if (wide == null) {
      wide = new HalfPlane[a.length];
    }
    wide[size - 1] = row;
  }

  /** Overwrites a row that is not wide. No snapshot may be in use. */
  public void set(int row, long rowA, long rowB, long rowC) {
    a[row] = rowA;
    b[row] = rowB;
    c[row] = rowC;
  }

  /** Adds a row of another table. */
  public void add(Table other, int row) {
    if (other.isNarrow(row)) {
      add(other.a[row], other.b[row], other.c[row]);
    } else {
      add(other.get(row));
    }
  }

  /** Drops the rows from the given place on. No snapshot may be in use. */
  public void truncate(int newSize) {
    if (wide != null) {
      Arrays.fill(wide, newSize, size, null);
    }
    size = newSize;
  }

  /** Returns a length n such that no number in any row exceeds 2^n in magnitude. */
  int bitLength() {
    long bits = 0;
    int widest = 0;
    for (int i = 0; i < size; i++) {
      Interrupts.checkAt(i);
      if (isNarrow(i)) {
        bits |= (a[i] ^ (a[i] >> 63)) | (b[i] ^ (b[i] >> 63)) | (c[i] ^ (c[i] >> 63));
      } else {
        widest = Math.max(widest, get(i).bitLength());
      }
    }
    return Math.max(widest, Long.SIZE - Long.numberOfLeadingZeros(bits));
  }

  private void resize(int capacity) {
    a = Arrays.copyOf(a, capacity);
    b = Arrays.copyOf(b, capacity);
    c = Arrays.copyOf(c, capacity);
    if (wide != null) {
      wide = Arrays.copyOf(wide, capacity);
      Arrays.fill(wide, size, capacity, null);
    }
  }
}
