package org.twip.bench.jmh;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.twip.bench.workload.Workload;

/**
 * Runs one benchmark of this package in a new JVM. A benchmark is named by its method.
 *
 * @param smoke whether to time a single cold call, which only shows that the benchmark runs
 */
public record Jmh(boolean smoke) {
  private static final String SMALL_HEAP = "256m";

  /** Returns the mean nanoseconds of a call on a workload. */
  public double time(String benchmark, Workload workload, Pace pace) throws RunnerException {
    return time(benchmark, "workload", workload.name(), heap(workload), pace);
  }

  /** Returns the mean nanoseconds that it takes to parse a number. */
  public double timeParsing(int digits) throws RunnerException {
    return time("parse", "digits", Integer.toString(digits), SMALL_HEAP, Pace.FULL);
  }

  private static String heap(Workload workload) {
    if (workload.size() < 100_000) {
      return SMALL_HEAP;
    }
    return workload.size() < 1_000_000 || workload == Workload.MODMIN_1E6 ? "512m" : "1g";
  }

  private double time(String benchmark, String parameter, String value, String heap, Pace wanted)
      throws RunnerException {
    Pace pace = smoke ? Pace.ONCE : wanted;
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("Benchmark\\." + benchmark + "$")
        .param(parameter, value)
        .forks(1)
        // Touching the heap beforehand keeps the system's page faults off the clock.
        .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch")
        .timeUnit(TimeUnit.NANOSECONDS)
        .warmupIterations(pace.warmUps)
        .measurementIterations(pace.iterations)
        .syncIterations(false)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    if (pace.millis == 0) {
      options.mode(Mode.SingleShotTime);
    } else {
      TimeValue length = TimeValue.milliseconds(pace.millis);
      options.mode(Mode.AverageTime).warmupTime(length).measurementTime(length);
    }
    return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }
}
