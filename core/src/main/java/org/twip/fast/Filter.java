package org.twip.fast;

import java.util.function.Function;
import org.twip.polygon.Outcome;
import org.twip.polygon.Table;

/**
 * Many rows, after Clarkson. Ever wider samples bring an answer near the true one. Then one pass
 * keeps the rows that come near that answer, and those are solved in the same way. If their answer
 * stays within the neighbourhood, no other row can touch it; if not, the next pass starts from it.
 *
 * <p>After {@link #BUDGET} passes, counted over all depths, stored rows go to the fallback. Rows
 * that are not stored cannot, so their passes go on. Each one cuts off the answer before it.
 */
public final class Filter {
  /** This many rows need no filter. */
  public static final int FEW = 512;

  static final int BUDGET = 24;

  private static final int FIRST_SAMPLE = 48;

  /** A sample this many times as wide has about three times as many violated rows. */
  private static final int WIDENING = 16;

  /** The widest sample takes one row in this many. */
  private static final int LAST_STRETCH = 64;

  private static final int SAMPLE_ROOM = 128;
  private static final int PASS_ROOM = 1 << 16;

  private final Function<Table, Outcome> forFew;
  private final Function<Table, Outcome> fallback;
  private int passes;

  /** Makes a filter for one solve, from two exact solvers for its objective. */
  public Filter(Function<Table, Outcome> forFew, Function<Table, Outcome> fallback) {
    this.forFew = forFew;
    this.fallback = fallback;
  }

  public Decision decide(Rows rows) {
    Table stored = rows.table().orElse(null);
    if (rows.size() <= FEW) {
      Table table = stored != null ? stored : copyOf(rows);
      return new Decision(forFew.apply(table), Subset.all(table));
    }
    Decision decision = fromSamples(rows, rows.size() / LAST_STRETCH);
    while (!(decision.outcome() instanceof Outcome.Empty)) {
      if (stored == null) {
        passes = 0;
      } else if (++passes > BUDGET) {
        return new Decision(fallback.apply(stored), Subset.all(stored));
      }
      Suspects suspects = pass(rows, decision);
      decision = including(suspects, decision);
      if (suspects.confirms(decision)) {
        break;
      }
    }
    return decision;
  }

  /** Solves a sample of the given size nearly, by way of narrower ones. */
  private Decision fromSamples(Rows rows, long count) {
    if (count < 2 * FIRST_SAMPLE) {
      return decide(new Sample(rows, FIRST_SAMPLE).toSubset());
    }
    Decision decision = fromSamples(rows, count / WIDENING);
    if (decision.outcome() instanceof Outcome.Empty) {
      return decision;
    }
    Suspects violated =
        new Suspects(new Neighbourhood(decision.outcome(), Radii.NONE), SAMPLE_ROOM);
    new Sample(rows, count)
        .forEachBlock((block, indexOf) -> violated.offer(block, 0, block.size(), indexOf));
    return including(violated, decision);
  }

  private static Suspects pass(Rows rows, Decision decision) {
    int room = (int) Math.min(rows.size() / 4, PASS_ROOM);
    // On a disc, a box that reaches 16·√m rows nearly always holds the final answer.
    long wanted = Math.min((long) (16 * Math.sqrt((double) rows.size())), room / 3);
    Radii radii = Radii.reaching(wanted, rows, decision);
    return rows.pass(() -> new Suspects(new Neighbourhood(decision.outcome(), radii), room));
  }

  private Decision including(Suspects suspects, Decision decision) {
    Subset rows = suspects.rows();
    if (rows.size() == 0) {
      return decision;
    }
    rows.addAll(decision.support());
    return decide(rows);
  }

  private Decision decide(Subset subset) {
    Decision inner = decide(Rows.of(subset.table()));
    return new Decision(inner.outcome(), subset.select(inner.support()));
  }

  private static Table copyOf(Rows rows) {
    Table table = new Table((int) rows.size()); // There are few.
    for (long index = 0; index < rows.size(); index++) {
      rows.copy(index, table);
    }
    return table;
  }
}
