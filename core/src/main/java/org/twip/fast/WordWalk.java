package org.twip.fast;

import static org.twip.arithmetic.Words.compareProducts;
import static org.twip.arithmetic.Words.dot;
import static org.twip.arithmetic.Words.floorDivDot;
import static org.twip.arithmetic.Words.subtract;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twip.arithmetic.WordOverflow;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.Outcome;
import org.twip.polygon.Rays;
import org.twip.polygon.Segment;
import org.twip.polygon.Table;

/**
 * Few rows, in machine words. The <em>level</em> is a value of the objective that no lattice point
 * exceeds. Each step finds the two rows that are tightest on the level's line. If they leave a
 * lattice point, it is optimal. If not, the level falls to the first at which these two do.
 *
 * <p>The walk gives up after {@link #BUDGET} steps, or when a number outgrows a word.
 */
public final class WordWalk {
  static final int BUDGET = 48;

  private static final int NO_ROW = -1;

  private final Table table;
  private final WordBasis basis;

  /** Each row's change over one step along a level: positive for an upper row. */
  private final long[] rises;

  private long level = Long.MAX_VALUE;
  private long lowestLevel = Long.MIN_VALUE;
  private boolean isLimited;
  private long x;
  private long y;
  private int upper = NO_ROW;
  private int lower = NO_ROW;
  private long upperSlack;
  private long lowerSlack;

  private WordWalk(Table table, WordBasis basis) {
    this.table = table;
    this.basis = basis;
    rises = new long[table.size()];
  }

  /** Makes a nonzero form greatest, or returns null to give up. */
  public static @Nullable Outcome maximize(Table table, Vec form) {
    if (!form.isWord() || table.hasWideRow()) {
      return null;
    }
    try {
      return new WordWalk(table, WordBasis.of(form.x().longValue(), form.y().longValue())).walk();
    } catch (WordOverflow overflow) {
      return null;
    }
  }

  private @Nullable Outcome walk() throws WordOverflow {
    if (!sortRows()) {
      return Outcome.EMPTY;
    }
    if (upper != NO_ROW && lower != NO_ROW && turn(lower, upper) > 0) {
      level = Math.min(level, crossingLevel());
    } else if (!isLimited) {
      return open();
    }
    for (int step = 0; step < BUDGET; step++) {
      if (level < lowestLevel) {
        return Outcome.EMPTY;
      }
      moveToLevel();
      findTightest();
      if (upper == NO_ROW || lower == NO_ROW || -stepsWithin(lower) <= stepsWithin(upper)) {
        return best();
      }
      if (!lowerLevel()) {
        return Outcome.EMPTY;
      }
    }
    return null;
  }

  /**
   * Finds the upper and the lower row whose normals are nearest the objective, and applies the rows
   * that bound the level itself. Returns false for a row that nothing satisfies.
   */
  private boolean sortRows() throws WordOverflow {
    for (int row = 0; row < rises.length; row++) {
      long rise = dot(table.a(row), -basis.formY(), table.b(row), basis.formX());
      rises[row] = rise;
      if (rise > 0) {
        upper = upper == NO_ROW || turn(row, upper) > 0 ? row : upper;
      } else if (rise < 0) {
        lower = lower == NO_ROW || turn(lower, row) > 0 ? row : lower;
      } else if (!boundLevel(run(row), table.c(row))) {
        return false;
      }
    }
    return true;
  }

  private boolean boundLevel(long run, long limit) throws WordOverflow {
    if (run > 0) {
      level = Math.min(level, floorDivDot(limit, 1, 0, 0, run));
      isLimited = true;
    } else if (run < 0) {
      lowestLevel = Math.max(lowestLevel, -floorDivDot(limit, 1, 0, 0, -run));
    }
    return run != 0 || limit >= 0;
  }

  /** Puts (x, y) on the level's line, next to a row that was tight, so that slacks stay small. */
  private void moveToLevel() throws WordOverflow {
    int row = upper != NO_ROW ? upper : lower;
    long steps = 0;
    if (row != NO_ROW) {
      long within = floorDivDot(table.c(row), 1, -run(row), level, Math.abs(rises[row]));
      steps = rises[row] > 0 ? within : -within;
    }
    x = dot(level, basis.acrossX(), steps, -basis.formY());
    y = dot(level, basis.acrossY(), steps, basis.formX());
  }

  private void findTightest() throws WordOverflow {
    upper = NO_ROW;
    lower = NO_ROW;
    for (int row = 0; row < rises.length; row++) {
      long rise = rises[row];
      if (rise == 0) {
        continue;
      }
      long slack = subtract(table.c(row), dot(table.a(row), x, table.b(row), y));
      if (rise > 0) {
        if (upper == NO_ROW || compareProducts(slack, rises[upper], upperSlack, rise) < 0) {
          upper = row;
          upperSlack = slack;
        }
      } else if (lower == NO_ROW || compareProducts(slack, rises[lower], lowerSlack, rise) > 0) {
        lower = row;
        lowerSlack = slack;
      }
    }
  }

  /** Lowers the level as far as the two tightest rows demand. False if no level will do. */
  private boolean lowerLevel() throws WordOverflow {
    if (compareProducts(upperSlack, -rises[lower], -lowerSlack, rises[upper]) < 0) {
      // Not even a real point lies between them here.
      if (turn(lower, upper) <= 0) {
        return false;
      }
      level = crossingLevel();
      return true;
    }
    long drop =
        Wedge.first(upperSlack, run(upper), rises[upper], -lowerSlack, -run(lower), -rises[lower]);
    if (drop == Wedge.NONE) {
      return false;
    }
    level = subtract(level, drop);
    return true;
  }

  /** Returns the highest whole level that the upper and the lower row allow a real point. */
  private long crossingLevel() throws WordOverflow {
    long determinant = dot(run(upper), -rises[lower], run(lower), rises[upper]);
    return floorDivDot(table.c(upper), -rises[lower], table.c(lower), rises[upper], determinant);
  }

  /** Returns how many whole steps from (x, y) toward one of the tightest rows it allows. */
  private long stepsWithin(int row) {
    return Math.floorDiv(row == upper ? upperSlack : lowerSlack, Math.abs(rises[row]));
  }

  /** Returns a row's change over one step across the levels. */
  private long run(int row) throws WordOverflow {
    return dot(table.a(row), basis.acrossX(), table.b(row), basis.acrossY());
  }

  /** Returns 1 if the second row's normal lies counter-clockwise of the first's, -1 or 0 if not. */
  private int turn(int first, int second) {
    return compareProducts(table.a(first), table.b(second), table.b(first), table.a(second));
  }

  private Outcome best() {
    return new Outcome.Best(
        new Segment(
            Vec.of(x, y),
            Vec.of(-basis.formY(), basis.formX()),
            lower == NO_ROW ? null : BigInteger.valueOf(-stepsWithin(lower)),
            upper == NO_ROW ? null : BigInteger.valueOf(stepsWithin(upper))));
  }

  private Outcome open() {
    List<HalfPlane> tightest = new ArrayList<>();
    for (int row : new int[] {upper, lower}) {
      if (row != NO_ROW) {
        tightest.add(table.get(row));
      }
    }
    Vec form = Vec.of(basis.formX(), basis.formY());
    return new Outcome.Open(Rays.improving(form, tightest).orElseThrow());
  }
}
