package org.twip.formats;

import java.util.List;
import java.util.Random;

/** Small seeded problems with fractions, strict rows, constants and continuous variables. */
final class RandomProblems {
  private RandomProblems() {}

  /** Returns a problem within a box, with an objective of integers. */
  static Problem next(Random random) {
    boolean continuous = random.nextInt(3) == 0;
    StringBuilder text =
        new StringBuilder(continuous ? "integer q; continuous p\n" : "integer q, p\n");
    text.append(random.nextBoolean() ? "max " : "min ");
    text.append(
        whole(random) + " p + " + whole(random) + " q + " + whole(random) + "\n-9 <= p, q <= 9\n");
    for (int i = random.nextInt(4); i > 0; i--) {
      String operator =
          List.of("<=", ">=", "<=", ">=", "=", "<", ">").get(random.nextInt(continuous ? 5 : 7));
      text.append(
          "row"
              + i
              + ": "
              + fraction(random)
              + " p + "
              + fraction(random)
              + " q "
              + operator
              + fraction(random)
              + "\n");
    }
    return Reading.of(Format.TEXT).parse(text.toString());
  }

  private static int whole(Random random) {
    return random.nextInt(19) - 9;
  }

  private static String fraction(Random random) {
    return whole(random) + "/" + (1 + random.nextInt(4));
  }
}
