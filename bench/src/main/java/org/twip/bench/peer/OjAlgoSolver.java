package org.twip.bench.peer;

import java.util.function.Supplier;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.twip.bench.peer.Answer.Kind;
import org.twip.bench.workload.WordProblem;

/** ojAlgo's branch and bound, with its gap narrowed to the precision of a {@code double}. */
final class OjAlgoSolver implements WordSolver {
  private static final NumberContext GAP = NumberContext.of(16);

  @Override
  public Supplier<Answer> prepareWords(WordProblem problem) {
    return () -> solve(problem);
  }

  private static Answer solve(WordProblem problem) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.integer(IntegerStrategy.newConfigurable().withGapTolerance(GAP));
    Variable x = model.addVariable("x").integer().weight(problem.cx());
    Variable y = model.addVariable("y").integer().weight(problem.cy());
    for (int i = 0; i < problem.a().length; i++) {
      model.addExpression().set(x, problem.a()[i]).set(y, problem.b()[i]).upper(problem.c()[i]);
    }
    Optimisation.Result result = model.maximise();
    return switch (result.getState()) {
      case OPTIMAL, DISTINCT -> Answer.rounded(result.get(0), result.get(1));
      case INFEASIBLE -> Answer.of(Kind.INFEASIBLE);
      case UNBOUNDED -> Answer.of(Kind.UNBOUNDED);
      default -> Answer.of(Kind.GAVE_UP);
    };
  }
}
