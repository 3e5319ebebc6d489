package org.twip.bench.peer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twip.bench.workload.WordProblem;

class JudgeTest {
  /** The rows are x, y ≥ 0 and x + y ≤ bound; the objective is x + y. */
  @ParameterizedTest
  @CsvSource({
    "4, POINT 2 2, true",
    "4, POINT 4 0, true",
    "4, VALUE 4, true",
    "4, POINT 2 1, false",
    "4, POINT 5 -1, false",
    "4, POINT 3 2, false",
    "4, VALUE 5, false",
    "4, INFEASIBLE, false",
    "4, UNBOUNDED, false",
    "-1, INFEASIBLE, true",
    "-1, POINT 0 0, false",
    "-1, UNBOUNDED, false"
  })
  void acceptsOnlyRightAnswers(long bound, String line, boolean right) {
    WordProblem problem =
        new WordProblem(
            new long[] {-1, 0, 1}, new long[] {0, -1, 1}, new long[] {0, 0, bound}, 1, 1);
    Answer answer = Answer.decode(line);
    assertEquals(line, answer.encode());
    assertEquals(right, new Judge(problem).accepts(answer));
  }
}
