package org.twip.bench.suite;

import java.io.IOException;
import java.util.List;
import org.twip.bench.process.Commands;
import org.twip.bench.process.GeneratedRun;
import org.twip.bench.report.Figures;
import org.twip.bench.report.Ledger;
import org.twip.bench.report.Units;

/** Two rows for each input of a 32-bit function, never stored, in a 64 MiB heap. */
public record GeneratedSuite(Setup setup) implements Suite {
  private static final String NANOS = "nanos";
  private static final String PASSES = "passes";
  private static final String ROWS = "rows";

  @Override
  public String name() {
    return "generated";
  }

  @Override
  public List<Experiment> experiments() {
    return List.of(
        new Experiment("2^33 rows, one thread", () -> measure(1)),
        new Experiment(
            "2^33 rows, all cores", () -> measure(Runtime.getRuntime().availableProcessors())));
  }

  private Figures measure(int threads) throws IOException, InterruptedException {
    int bits = setup.choose(32, 24);
    ProcessBuilder command =
        Commands.java(
            List.of("-Xmx64m"),
            GeneratedRun.class,
            Integer.toString(bits),
            Integer.toString(threads));
    String[] words = Commands.run(command).strip().split(" ", 2);
    return new Figures().put(NANOS, words[0]).put(PASSES, words[1]).put(ROWS, 2L << bits);
  }

  @Override
  public String render(Ledger ledger) {
    return table(
        ledger,
        List.of("Work", "Takes", "For each row", "Passes"),
        figures ->
            List.of(
                Units.time(figures.number(NANOS)),
                Units.time(figures.number(NANOS) / figures.number(ROWS)),
                figures.text(PASSES)));
  }
}
