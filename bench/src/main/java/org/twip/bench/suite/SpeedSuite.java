package org.twip.bench.suite;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;
import org.twip.bench.jmh.Jmh;
import org.twip.bench.jmh.Pace;
import org.twip.bench.report.Figures;
import org.twip.bench.report.Ledger;
import org.twip.bench.report.Markdown;
import org.twip.bench.report.Target;
import org.twip.bench.report.Units;
import org.twip.bench.workload.Workload;

/** twip on every workload, against the limit and against isl, by JMH. */
public final class SpeedSuite implements Suite {
  static final String NAME = "speed";
  static final String TWIP = "twip";
  static final String LIMIT = "limit";
  static final String ISL = "isl";

  private final Jmh jmh;

  /** Makes the suite. */
  public SpeedSuite(Setup setup) {
    jmh = setup.jmh();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Experiment> experiments() {
    return Arrays.stream(Workload.values())
        .map(workload -> new Experiment(workload.label(), () -> measure(workload)))
        .toList();
  }

  private Figures measure(Workload workload) throws RunnerException {
    Pace pace =
        switch (workload) {
          case MODMIN_1E5 -> Pace.SLOW;
          case MODMIN_1E6 -> Pace.ONCE;
          default -> Pace.FULL;
        };
    Figures figures = new Figures();
    figures.put(TWIP, jmh.time("solve", workload, pace));
    String limit = isWide(workload) ? "gcd" : "limit";
    figures.put(LIMIT, jmh.time(limit, workload, pace == Pace.FULL ? Pace.BRIEF : pace));
    Optional<Pace> isl = islPace(workload);
    if (isl.isPresent()) {
      figures.put(ISL, jmh.time("isl", workload, isl.get()));
    }
    return figures;
  }

  /** Returns how to time isl, unless it is too slow on this workload. */
  private Optional<Pace> islPace(Workload workload) {
    return switch (workload) {
      case POLYGON, KNAPSACK, NEEDLE, MODMIN_20, MODMIN_60 -> Optional.of(Pace.BRIEF);
      case PEBBLE, DISC_1E2, DISC_1E3, SORTED_1E3, UNORM -> Optional.of(Pace.BRIEF);
      case MODMIN_1024 -> Optional.of(Pace.SLOW);
      case DISC_1E4, SORTED_1E4 -> jmh.smoke() ? Optional.empty() : Optional.of(Pace.ONCE);
      default -> Optional.empty();
    };
  }

  private static boolean isWide(Workload workload) {
    return workload.family() == Workload.Family.MODMIN && workload.size() >= Long.SIZE;
  }

  @Override
  public String render(Ledger ledger) {
    return Markdown.table(
        List.of("Workload", "twip", "L", "twip ÷ L", "Target", "isl", "isl ÷ twip", "Target"),
        Arrays.stream(Workload.values())
            .map(workload -> row(ledger, workload.label(), figures -> cells(workload, figures)))
            .toList());
  }

  private static List<String> cells(Workload workload, Figures figures) {
    double twip = figures.number(TWIP);
    double limit = figures.number(LIMIT);
    boolean withIsl = figures.has(ISL);
    double isl = withIsl ? figures.number(ISL) : Double.NaN;
    return List.of(
        Units.time(twip),
        Units.time(limit),
        Units.number(twip / limit),
        targetAgainstLimit(workload).judge(twip / limit),
        withIsl ? Units.time(isl) : "",
        withIsl ? Units.number(isl / twip) : "",
        withIsl ? targetAgainstIsl(workload).judge(isl / twip) : "");
  }

  private static Target targetAgainstIsl(Workload workload) {
    return switch (workload) {
      case MODMIN_20, DISC_1E2 -> Target.NONE; // These only give the peers a start in the charts.
      case POLYGON -> Target.atLeast(50);
      default -> Target.atLeast(100);
    };
  }

  private static Target targetAgainstLimit(Workload workload) {
    return switch (workload) {
      case POLYGON, KNAPSACK, NEEDLE, MODMIN_60 -> Target.atMost(20);
      case DISC_1E6, DISC_1E7, SORTED_1E6, SORTED_1E7 -> Target.atMost(3);
      case UNORM, MODMIN_1E5 -> Target.atMost(5);
      case SHEARED_1E6 -> Target.atMost(6);
      case MODMIN_1E6 -> Target.atMost(1);
      default -> Target.NONE;
    };
  }
}
