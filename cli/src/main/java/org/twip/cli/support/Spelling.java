package org.twip.cli.support;

import java.util.ArrayList;
import java.util.List;
import org.twip.Point;
import org.twip.Variable;
import org.twip.formats.Problem;

/** Points and rows for people, in the problem's own names. */
public final class Spelling {
  private Spelling() {}

  /** Returns the form {@code tables = 4}, once for each variable that the input has. */
  public static List<String> values(Problem problem, Point point) {
    List<String> values = new ArrayList<>();
    for (Variable variable : problem.variables()) {
      values.add(problem.name(variable) + " = " + (variable == Variable.X ? point.x() : point.y()));
    }
    return values;
  }

  /** Returns the form {@code (tables, chairs)}. */
  public static String names(Problem problem) {
    return "(" + problem.name(Variable.X) + ", " + problem.name(Variable.Y) + ")";
  }

  /** Returns the form {@code wood: 6 tables + 4 chairs <= 24}, or with {@code bound:} and so on. */
  public static String row(Problem problem, int position) {
    String kind =
        switch (problem.origin(position)) {
          case ROW -> "";
          case BOUND -> "bound: ";
          case DEFAULT_BOUND -> "default bound: ";
          case UNUSED_VARIABLE -> "unused variable: ";
        };
    return problem.rowName(position).map(name -> name + ": ").orElse(kind)
        + problem.describe(problem.region().rows().get(position));
  }
}
