package org.twip.theorem;

import java.math.BigInteger;
import java.util.function.BiConsumer;
import org.twip.Method;
import org.twip.Objective;
import org.twip.Options;
import org.twip.Region;
import org.twip.Result;

/** One solve by the paper method, behind JDK types so that another class loader can hold it. */
public final class PaperSolve implements BiConsumer<BigInteger[][], BigInteger[]> {
  @Override
  public void accept(BigInteger[][] columns, BigInteger[] form) {
    Result result =
        Region.of(columns[0], columns[1], columns[2])
            .solve(Objective.maximize(form[0], form[1]), Options.DEFAULT.withMethod(Method.PAPER));
    if (!(result instanceof Result.Optimal)) {
      throw new AssertionError("a disc gave " + result);
    }
  }
}
