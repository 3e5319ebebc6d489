package org.twip.fast;

import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.twip.polygon.Outcome;
import org.twip.polygon.Table;

/**
 * Many rows, after Clarkson. A sample's answer lies near the true one. One pass keeps the rows that
 * come near that answer; the sample and the kept rows are each solved in this same way. If the new
 * answer stays within the neighbourhood, no other row can touch it. If not, the next pass starts
 * from there.
 *
 * <p>After {@link #BUDGET} passes, counted over all depths, stored rows go to the fallback. Rows
 * that are not stored cannot, so their passes go on. Each one cuts off the answer before it.
 */
public final class Filter {
  /** This many rows need no filter. */
  public static final int FEW = 256;

  static final int BUDGET = 32;

  /** The most rows that a pass keeps. */
  static final int LIMIT = 1 << 16;

  private final Function<Table, Outcome> forFew;
  private final Function<Table, Outcome> fallback;
  private final int budget;
  private int passes;

  /** Makes a filter for one solve, from two exact solvers for its objective. */
  public Filter(Function<Table, Outcome> forFew, Function<Table, Outcome> fallback) {
    this(forFew, fallback, BUDGET);
  }

  Filter(Function<Table, Outcome> forFew, Function<Table, Outcome> fallback, int budget) {
    this.budget = budget;
    this.forFew = forFew;
    this.fallback = fallback;
  }

  public Decision decide(Rows rows) {
    Table stored = rows.table().orElse(null);
    if (stored != null && stored.size() <= FEW) {
      return new Decision(forFew.apply(stored), Subset.all(stored));
    }
    Sample places = placesIn(rows.size());
    Rows sample = rows.sample(places);
    Decision decision = decide(sample, places::index);
    while (sample.size() < rows.size() && !(decision.outcome() instanceof Outcome.Empty)) {
      if (stored == null) {
        passes = 0;
      } else if (++passes > budget) {
        return new Decision(fallback.apply(stored), Subset.all(stored));
      }
      Suspects suspects = pass(rows, sample, decision.outcome());
      Subset kept = suspects.rows();
      if (kept.size() > 0) {
        kept.addAll(decision.support());
        decision = decide(Rows.of(kept.table()), row -> kept.index((int) row));
      }
      if (suspects.confirm(decision.outcome())) {
        break;
      }
    }
    return decision;
  }

  /** Decides some of the rows, and gives their support its indices among all. */
  private Decision decide(Rows some, LongUnaryOperator indexOf) {
    Decision decision = decide(some);
    return new Decision(decision.outcome(), decision.support().renumbered(indexOf));
  }

  /**
   * A sampled row stands for a stretch, and about 3·RANK of them cut into a neighbourhood. A
   * stretch of √m / 4 balances the sample against the kept rows, until those would crowd the limit.
   */
  static Sample placesIn(long size) {
    long balanced = (long) Math.sqrt((double) size) / 4;
    long stretch = size <= FEW ? 1 : Math.min(balanced, LIMIT / (8 * Calibration.RANK));
    return new Sample(size / stretch, stretch);
  }

  private static Suspects pass(Rows rows, Rows sample, Outcome outcome) {
    Parallelogram room =
        outcome instanceof Outcome.Best best ? Calibration.around(best, sample).orElse(null) : null;
    Neighbourhood near = new Neighbourhood(outcome, room);
    int limit = (int) Math.min(rows.size() / 2, LIMIT);
    int expected = (int) Math.min(limit, 4 * Calibration.RANK * (rows.size() / sample.size()));
    return rows.pass(() -> new Suspects(near, expected + FEW / 2, limit));
  }
}
