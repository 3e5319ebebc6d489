package org.twip.bench.peer;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.util.function.Supplier;
import org.twip.bench.peer.Answer.Kind;
import org.twip.bench.workload.WordProblem;

/** SCIP as OR-Tools ships it, in floating point, with no gap allowed. */
final class ScipSolver implements WordSolver {
  ScipSolver() {
    Loader.loadNativeLibraries();
  }

  @Override
  public Supplier<Answer> prepareWords(WordProblem problem) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    return () -> solve(solver, problem);
  }

  private static Answer solve(MPSolver solver, WordProblem problem) {
    double infinity = MPSolver.infinity();
    MPVariable x = solver.makeIntVar(-infinity, infinity, "x");
    MPVariable y = solver.makeIntVar(-infinity, infinity, "y");
    for (int i = 0; i < problem.a().length; i++) {
      MPConstraint row = solver.makeConstraint(-infinity, (double) problem.c()[i]);
      row.setCoefficient(x, (double) problem.a()[i]);
      row.setCoefficient(y, (double) problem.b()[i]);
    }
    solver.objective().setCoefficient(x, (double) problem.cx());
    solver.objective().setCoefficient(y, (double) problem.cy());
    solver.objective().setMaximization();
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    return switch (solver.solve(parameters)) {
      case OPTIMAL ->
          Answer.rounded(new BigDecimal(x.solutionValue()), new BigDecimal(y.solutionValue()));
      case INFEASIBLE -> Answer.of(Kind.INFEASIBLE);
      case UNBOUNDED -> Answer.of(Kind.UNBOUNDED);
      default -> Answer.of(Kind.GAVE_UP);
    };
  }
}
