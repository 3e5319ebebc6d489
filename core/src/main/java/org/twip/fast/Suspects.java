package org.twip.fast;

import java.util.function.IntToLongFunction;
import org.twip.arithmetic.Interrupts;
import org.twip.polygon.Probe;
import org.twip.polygon.Table;

/**
 * Collects, in bounded room, the rows that reach into a neighbourhood. When the room is full it
 * gives up the boxes and keeps only violated rows. When it is full of those, it keeps an even share
 * of them and is no longer complete.
 */
final class Suspects {
  private final int room;
  private Neighbourhood near;
  private Subset kept = new Subset(64);

  /** Of the suspects that arrive, one in this many is looked at. */
  private long thinning = 1;

  private long seen;

  Suspects(Neighbourhood near, int room) {
    this.near = near;
    this.room = room;
  }

  /** Looks at some rows of a table, whose indices among all the rows a function gives. */
  void offer(Table table, int from, int to, IntToLongFunction indexOf) {
    Interrupts.check();
    for (int which = 0; which < near.probes().size(); which++) {
      int row = near.probes().get(which).nextSuspect(table, from, to);
      while (row < to) {
        if (isClearedByEarlier(which, table, row)) {
          consider(table, row, indexOf.applyAsLong(row));
        }
        row = near.probes().get(which).nextSuspect(table, row + 1, to);
      }
    }
  }

  Subset rows() {
    return kept;
  }

  /**
   * Tells whether the decision of the support and the kept rows holds for all that were offered.
   */
  boolean confirms(Decision decision) {
    return thinning == 1 && near.holds(decision.outcome());
  }

  /** Takes over the rows that another collector kept. */
  Suspects join(Suspects other) {
    if (!other.near.hasBoxes()) {
      dropBoxes();
    }
    thinning = Math.max(thinning, other.thinning);
    for (int row = 0; row < other.kept.size(); row++) {
      keepIfWanted(other.kept.table(), row, other.kept.index(row));
    }
    return this;
  }

  private boolean isClearedByEarlier(int which, Table table, int row) {
    for (int earlier = 0; earlier < which; earlier++) {
      Probe probe = near.probes().get(earlier);
      if (!probe.clears(table, row)) {
        return false;
      }
    }
    return true;
  }

  private void consider(Table table, int row, long index) {
    if (!table.isNarrow(row)) {
      dropBoxes(); // No probe clears a wide row, so the boxes would catch them all.
    }
    if (thinning == 1 || ++seen % thinning == 0) {
      keepIfWanted(table, row, index);
    }
  }

  private void keepIfWanted(Table table, int row, long index) {
    if (near.hasBoxes() || near.isViolatedBy(table.get(row))) {
      kept.add(table, row, index);
    }
    if (kept.size() >= room) {
      dropBoxes();
    }
    if (kept.size() >= room) {
      thin();
    }
  }

  private void dropBoxes() {
    if (near.hasBoxes()) {
      near = near.withoutBoxes();
      Subset all = kept;
      kept = new Subset(64);
      for (int row = 0; row < all.size(); row++) {
        if (near.isViolatedBy(all.table().get(row))) {
          kept.add(all.table(), row, all.index(row));
        }
      }
    }
  }

  private void thin() {
    Subset all = kept;
    kept = new Subset(room);
    for (int row = 0; row < all.size(); row += 2) {
      kept.add(all.table(), row, all.index(row));
    }
    thinning = 2 * thinning + 1; // Odd, so that rows of two alternating kinds both stay.
  }
}
