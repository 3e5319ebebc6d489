package org.twip.bench.peer;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.IntSort;
import com.microsoft.z3.Model;
import com.microsoft.z3.Optimize;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.twip.bench.peer.Answer.Kind;
import org.twip.bench.workload.Problem;
import org.twip.bench.workload.WideProblem;

/** Z3's optimizer over the integers. Its context is made once, off the clock. */
final class Z3Solver implements Solver {
  private final Context context = new Context();
  private final IntExpr x = context.mkIntConst("x");
  private final IntExpr y = context.mkIntConst("y");

  @Override
  public Supplier<Answer> prepare(Problem problem) {
    WideProblem wide = problem.widen();
    return () -> solve(wide);
  }

  private Answer solve(WideProblem problem) {
    BoolExpr[] rows = new BoolExpr[problem.a().length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = context.mkLe(form(problem.a()[i], problem.b()[i]), number(problem.c()[i]));
    }
    Optimize optimizer = context.mkOptimize();
    optimizer.Add(rows);
    optimizer.MkMaximize(form(problem.cx(), problem.cy()));
    return switch (optimizer.Check(new BoolExpr[0])) {
      case SATISFIABLE -> {
        Model model = optimizer.getModel();
        yield Answer.of(Kind.POINT, valueIn(model, x), valueIn(model, y));
      }
      case UNSATISFIABLE -> Answer.of(Kind.INFEASIBLE);
      case UNKNOWN -> Answer.of(Kind.GAVE_UP);
    };
  }

  private ArithExpr<IntSort> form(BigInteger a, BigInteger b) {
    return context.mkAdd(context.mkMul(number(a), x), context.mkMul(number(b), y));
  }

  private IntNum number(BigInteger value) {
    return context.mkInt(value.toString());
  }

  private static BigInteger valueIn(Model model, IntExpr variable) {
    return ((IntNum) model.eval(variable, true)).getBigInteger();
  }
}
