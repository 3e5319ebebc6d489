package org.twip.bench.peer;

import java.util.function.Supplier;
import org.twip.bench.peer.Answer.Kind;
import org.twip.bench.workload.Problem;
import org.twip.bench.workload.WordProblem;

/** A solver that works in machine numbers, and so is not asked about wider ones. */
interface WordSolver extends Solver {
  Supplier<Answer> prepareWords(WordProblem problem);

  @Override
  default Supplier<Answer> prepare(Problem problem) {
    return problem instanceof WordProblem words
        ? prepareWords(words)
        : () -> Answer.of(Kind.OUT_OF_RANGE);
  }
}
