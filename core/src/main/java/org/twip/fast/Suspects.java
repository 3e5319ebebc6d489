package org.twip.fast;

import org.twip.arithmetic.Interrupts;
import org.twip.polygon.Outcome;
import org.twip.polygon.Table;

/**
 * Collects the rows that may cut into a neighbourhood, up to a limit. At the limit it gives up the
 * room around the outcome, and keeps only violated rows. At the limit again, it keeps an even share
 * of those, and can no longer confirm anything.
 */
final class Suspects {
  private final int limit;
  private final int[] found = new int[Rows.BLOCK];
  private Neighbourhood near;
  private Subset kept;

  /** Of the suspects that arrive, one in this many is looked at. */
  private long thinning = 1;

  private long seen;

  Suspects(Neighbourhood near, int expected, int limit) {
    kept = new Subset(expected);
    this.near = near;
    this.limit = limit;
  }

  /** Looks at a block of a table, whose row 0 has the given index among all the rows. */
  void offer(Table table, int from, int to, long firstIndex) {
    Interrupts.check();
    int count = near.suspects(table, from, to, found);
    for (int i = 0; i < count; i++) {
      int row = found[i];
      if (!table.isNarrow(row)) {
        giveUpRoom(); // Every wide row is a suspect, so all of them would be kept.
      }
      if (thinning == 1 || ++seen % thinning == 0) {
        keep(table, row, firstIndex + row);
      }
    }
  }

  Subset rows() {
    return kept;
  }

  /** Tells whether an outcome that the kept rows allow is allowed by all that were offered. */
  boolean confirm(Outcome outcome) {
    return thinning == 1 && near.holds(outcome);
  }

  /** Takes over the rows that another collector kept. */
  Suspects join(Suspects other) {
    if (!other.near.isRoomy()) {
      giveUpRoom();
    }
    thinning = Math.max(thinning, other.thinning);
    keepAll(other.kept, 1);
    return this;
  }

  private void keep(Table table, int row, long index) {
    if (near.isRoomy() || near.isViolatedBy(table, row)) {
      kept.add(table, row, index);
    }
    if (kept.size() > limit) {
      giveUpRoom();
    }
    if (kept.size() > limit) {
      thinning = 2 * thinning + 1; // Odd, so that rows of two alternating kinds both stay.
      keepAll(takeKept(), 2);
    }
  }

  private void giveUpRoom() {
    if (near.isRoomy()) {
      near = near.withoutRoom();
      keepAll(takeKept(), 1);
    }
  }

  private Subset takeKept() {
    Subset all = kept;
    kept = new Subset(all.size() / 2);
    return all;
  }

  private void keepAll(Subset rows, int stride) {
    for (int row = 0; row < rows.size(); row += stride) {
      keep(rows.table(), row, rows.index(row));
    }
  }
}
