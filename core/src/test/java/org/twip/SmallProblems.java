package org.twip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Problems inside a small box, with every relation and with fractions, and their plain answers. */
final class SmallProblems {
  static final int REACH = 7;

  /** The canonical order: nearest the origin, then least x, then least y. */
  static final Comparator<Point> CANONICAL =
      Comparator.<Point, Rational>comparing(p -> p.x().multiply(p.x()).add(p.y().multiply(p.y())))
          .thenComparing(Point::x)
          .thenComparing(Point::y);

  private SmallProblems() {}

  static List<Row> rows(Random random, boolean withStrict) {
    List<Row> rows = new ArrayList<>();
    for (int sign : new int[] {-1, 1}) {
      rows.add(Row.of(sign, 0, Relation.AT_MOST, REACH));
      rows.add(Row.of(0, sign, Relation.AT_LEAST, -REACH));
    }
    for (int i = random.nextInt(5); i > 0; i--) {
      Relation relation = List.of(Relation.values()).get(random.nextInt(withStrict ? 5 : 3));
      relation =
          relation == Relation.EQUAL_TO && random.nextBoolean() ? Relation.AT_MOST : relation;
      rows.add(new Row(number(random, 5), number(random, 5), relation, number(random, 20)));
    }
    Collections.shuffle(rows, random);
    return rows;
  }

  static Objective objective(Random random) {
    Sense sense = random.nextBoolean() ? Sense.MAX : Sense.MIN;
    return new Objective(sense, number(random, 2), number(random, 2), number(random, 9));
  }

  /** Puts better points first. */
  static Comparator<Point> bestFirst(Objective objective) {
    Comparator<Point> rising = Comparator.comparing(objective::valueAt);
    return objective.sense() == Sense.MIN ? rising : rising.reversed();
  }

  /** Returns the points that no other beats, in canonical order. */
  static List<Point> best(List<Point> points, Objective objective) {
    Comparator<Point> order = bestFirst(objective);
    Point top = Collections.min(points, order);
    return points.stream().filter(p -> order.compare(p, top) == 0).sorted(CANONICAL).toList();
  }

  static List<Point> latticePoints(List<Row> rows) {
    List<Point> points = new ArrayList<>();
    for (int x = -REACH; x <= REACH; x++) {
      for (int y = -REACH; y <= REACH; y++) {
        points.add(Point.of(x, y));
      }
    }
    return points.stream().filter(point -> allows(rows, point)).toList();
  }

  static boolean allows(List<Row> rows, Point point) {
    return rows.stream().allMatch(row -> allows(row, point));
  }

  /** Returns the optimum at k steps from the result's own. */
  static Point optimumAt(Result.Optimal best, Rational k) {
    Point step = best.optima().orElseThrow().step();
    return new Point(
        best.point().x().add(k.multiply(step.x())), best.point().y().add(k.multiply(step.y())));
  }

  private static boolean allows(Row row, Point point) {
    int order = row.a().multiply(point.x()).add(row.b().multiply(point.y())).compareTo(row.c());
    return switch (row.relation()) {
      case AT_MOST -> order <= 0;
      case AT_LEAST -> order >= 0;
      case EQUAL_TO -> order == 0;
      case LESS_THAN -> order < 0;
      case GREATER_THAN -> order > 0;
    };
  }

  private static Rational number(Random random, int bound) {
    return Rational.of(random.nextInt(-bound, bound + 1), random.nextInt(4) == 0 ? 3 : 1);
  }
}
