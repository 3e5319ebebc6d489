package org.twip.bench.suite;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.twip.bench.process.Commands;
import org.twip.bench.report.Figures;
import org.twip.bench.report.Ledger;

/** The paper method's operation counts, which a program among core's tests writes. */
public record CountsSuite(Setup setup) implements Suite {
  private static final String PROGRAM = "org.twip.theorem.OperationCounts";
  private static final String LABEL = "operations";
  private static final String TEXT = "text";

  @Override
  public String name() {
    return "counts";
  }

  @Override
  public List<Experiment> experiments() {
    return List.of(new Experiment(LABEL, this::measure));
  }

  private Figures measure() throws IOException, InterruptedException {
    Path target = setup.root().resolve("core/target");
    String classPath =
        String.join(
            File.pathSeparator,
            target.resolve("test-classes").toString(),
            target.resolve("classes").toString(),
            Files.readString(target.resolve("classpath.txt")).strip());
    List<String> options = List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8");
    return new Figures().put(TEXT, Commands.run(Commands.java(options, classPath, PROGRAM)));
  }

  @Override
  public String render(Ledger ledger) {
    return ledger.get(name(), LABEL).map(figures -> figures.text(TEXT)).orElse("Not measured.");
  }
}
