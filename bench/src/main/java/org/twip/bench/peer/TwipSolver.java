package org.twip.bench.peer;

import java.util.function.Supplier;
import org.twip.Result;
import org.twip.bench.peer.Answer.Kind;
import org.twip.bench.workload.Problem;

/** twip by its default method, under the same rules as its peers. */
final class TwipSolver implements Solver {
  @Override
  public Supplier<Answer> prepare(Problem problem) {
    return () -> answer(problem.solve());
  }

  static Answer answer(Result result) {
    if (result instanceof Result.Optimal best) {
      return Answer.of(
          Kind.POINT, best.point().x().toBigIntegerExact(), best.point().y().toBigIntegerExact());
    }
    return Answer.of(result instanceof Result.Infeasible ? Kind.INFEASIBLE : Kind.UNBOUNDED);
  }
}
