package org.twip.bench.peer;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.math.BigInteger;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import java.util.function.Supplier;
import org.twip.Point;
import org.twip.Rational;
import org.twip.bench.peer.Answer.Kind;
import org.twip.bench.workload.WordProblem;

/** CP-SAT. It needs bounded variables, so it is given the box round the real region's corners. */
final class CpSatSolver implements WordSolver {
  CpSatSolver() {
    Loader.loadNativeLibraries();
  }

  @Override
  public Supplier<Answer> prepareWords(WordProblem problem) {
    List<Point> corners = problem.region().realHull().vertices();
    LongSummaryStatistics xs = floors(corners, Point::x);
    LongSummaryStatistics ys = floors(corners, Point::y);
    return () -> solve(problem, xs, ys);
  }

  private static LongSummaryStatistics floors(List<Point> corners, Function<Point, Rational> axis) {
    return corners.stream()
        .mapToLong(corner -> axis.apply(corner).floor().longValueExact())
        .summaryStatistics();
  }

  private static Answer solve(
      WordProblem problem, LongSummaryStatistics xs, LongSummaryStatistics ys) {
    CpModel model = new CpModel();
    IntVar x = model.newIntVar(xs.getMin(), xs.getMax(), "x");
    IntVar y = model.newIntVar(ys.getMin(), ys.getMax(), "y");
    for (int i = 0; i < problem.a().length; i++) {
      model.addLessOrEqual(
          LinearExpr.newBuilder().addTerm(x, problem.a()[i]).addTerm(y, problem.b()[i]),
          problem.c()[i]);
    }
    model.maximize(LinearExpr.newBuilder().addTerm(x, problem.cx()).addTerm(y, problem.cy()));
    CpSolver solver = new CpSolver();
    solver.getParameters().setAbsoluteGapLimit(0).setRelativeGapLimit(0);
    return switch (solver.solve(model)) {
      case OPTIMAL ->
          Answer.of(
              Kind.POINT, BigInteger.valueOf(solver.value(x)), BigInteger.valueOf(solver.value(y)));
      case INFEASIBLE -> Answer.of(Kind.INFEASIBLE);
      case MODEL_INVALID -> Answer.of(Kind.OUT_OF_RANGE);
      default -> Answer.of(Kind.GAVE_UP);
    };
  }
}
