package org.twip.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twip.Checker;
import org.twip.Objective;
import org.twip.Options;
import org.twip.Point;
import org.twip.Proof;
import org.twip.Rational;
import org.twip.Region;
import org.twip.Relation;
import org.twip.Result;
import org.twip.Row;
import org.twip.Sense;
import org.twip.Verdict;

/**
 * Gives the checker any rows and any claim. It must not fail, it must accept the solver's proof,
 * and whatever else it accepts must agree with the solver.
 */
public final class CheckerTarget {
  private static final int MAX_ROWS = 6;

  private CheckerTarget() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    Region.Builder builder = Region.builder();
    for (int i = data.consumeInt(0, MAX_ROWS); i > 0; i--) {
      builder.add(
          new Row(number(data), number(data), data.pickValue(Relation.values()), number(data)));
    }
    Region region = builder.build();
    Objective objective =
        new Objective(data.pickValue(Sense.values()), number(data), number(data), number(data));
    Result truth = region.solve(objective, Options.DEFAULT.withProof(true));
    if (!accepts(region, objective, truth)) {
      throw new AssertionError("rejected " + truth + " of " + objective + " over " + region.rows());
    }
    Result claim = claim(data, objective);
    if (accepts(region, objective, claim) && !agree(claim, truth)) {
      throw new AssertionError("accepted " + claim + " of " + objective + " over " + region.rows());
    }
  }

  private static boolean accepts(Region region, Objective objective, Result result) {
    return Checker.check(region.rows(), objective, result) instanceof Verdict.Accepted;
  }

  private static boolean agree(Result claim, Result truth) {
    if (claim instanceof Result.Optimal claimed && truth instanceof Result.Optimal best) {
      return claimed.value().equals(best.value());
    }
    return claim.getClass() == truth.getClass();
  }

  private static Result claim(FuzzedDataProvider data, Objective objective) {
    Point point = point(data);
    return switch (data.consumeInt(0, 3)) {
      case 0 -> new Result.Optimal(objective.valueAt(point), point, Optional.empty(), proof(data));
      case 1 -> new Result.Optimal(number(data), point, Optional.empty(), proof(data));
      case 2 -> new Result.Infeasible(proof(data));
      default -> new Result.Unbounded(point, point(data));
    };
  }

  private static Optional<Proof> proof(FuzzedDataProvider data) {
    List<Long> rows = new ArrayList<>();
    for (int i = data.consumeInt(0, 5); i > 0; i--) {
      rows.add(data.consumeLong(-1, MAX_ROWS));
    }
    return data.consumeInt(0, 15) == 15
        ? Optional.empty()
        : Optional.of(new Proof(rows, point(data)));
  }

  private static Point point(FuzzedDataProvider data) {
    return new Point(number(data), number(data));
  }

  /** Mostly small integers, among which a false claim has its best chance. */
  private static Rational number(FuzzedDataProvider data) {
    int choice = data.consumeInt(0, 15);
    return switch (choice) {
      case 13 -> Rational.of(data.consumeByte(), data.consumeInt(1, 9));
      case 14 -> Rational.of(data.consumeLong());
      case 15 ->
          Rational.of(BigInteger.valueOf(data.consumeByte()).shiftLeft(data.consumeInt(0, 130)));
      default -> Rational.of(choice - 6L);
    };
  }
}
