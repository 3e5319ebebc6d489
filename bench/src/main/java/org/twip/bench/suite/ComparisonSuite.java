package org.twip.bench.suite;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import org.twip.bench.report.Figures;
import org.twip.bench.report.Ledger;
import org.twip.bench.report.Markdown;
import org.twip.bench.report.Target;
import org.twip.bench.report.Units;

/** A suite in which each row divides one measurement by another. */
abstract class ComparisonSuite implements Suite {
  private static final String FIRST = "first";
  private static final String SECOND = "second";

  /** A row: what is measured, what it is divided by, and how to measure both with {@link #pair}. */
  record Comparison(
      String label,
      String against,
      DoubleFunction<String> unit,
      Target target,
      Callable<Figures> measure) {
    Comparison(String label, String against, Target target, Callable<Figures> measure) {
      this(label, against, Units::time, target, measure);
    }

    private List<String> cells(Figures figures) {
      double first = figures.number(FIRST);
      double second = figures.number(SECOND);
      return List.of(
          unit.apply(first),
          against,
          unit.apply(second),
          Units.number(first / second),
          target.judge(first / second));
    }
  }

  abstract List<Comparison> comparisons();

  static Figures pair(double first, double second) {
    return new Figures().put(FIRST, first).put(SECOND, second);
  }

  @Override
  public List<Experiment> experiments() {
    return comparisons().stream().map(each -> new Experiment(each.label, each.measure)).toList();
  }

  @Override
  public String render(Ledger ledger) {
    return Markdown.table(
        List.of("Work", "Takes", "Against", "Takes", "Ratio", "Target"),
        comparisons().stream().map(each -> row(ledger, each.label, each::cells)).toList());
  }
}
