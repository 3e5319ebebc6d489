package org.twip.bench.peer;

import java.math.BigInteger;
import java.util.List;
import org.twip.Point;
import org.twip.Rational;
import org.twip.Result;
import org.twip.bench.workload.Problem;
import org.twip.bench.workload.WideProblem;

/** Tells right answers to one problem from wrong ones, in exact arithmetic. */
final class Judge {
  private final Problem problem;
  private final Result truth;

  Judge(Problem problem) {
    this.problem = problem;
    this.truth = problem.provenResult();
  }

  /** Accepts any optimal point, not only the one that twip picks. */
  boolean accepts(Answer answer) {
    if (answer.equals(TwipSolver.answer(truth))) {
      return true;
    }
    if (!(truth instanceof Result.Optimal best)) {
      return false;
    }
    List<BigInteger> numbers = answer.numbers();
    return switch (answer.kind()) {
      case VALUE -> Rational.of(numbers.get(0)).equals(best.value());
      case POINT -> reaches(best.value(), numbers.get(0), numbers.get(1));
      default -> false;
    };
  }

  private boolean reaches(Rational value, BigInteger x, BigInteger y) {
    WideProblem rows = problem.widen();
    for (int i = 0; i < rows.a().length; i++) {
      if (rows.a()[i].multiply(x).add(rows.b()[i].multiply(y)).compareTo(rows.c()[i]) > 0) {
        return false;
      }
    }
    return problem.objective().valueAt(Point.of(x, y)).equals(value);
  }
}
