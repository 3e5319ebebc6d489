package org.twip.cli.support;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twip.Objective;
import picocli.CommandLine.Option;

/** The options that break ties among the optimal points. */
public final class SecondObjective {
  @Option(
      names = "--then-maximize",
      paramLabel = "CX,CY",
      description = "Among the optimal points, maximize CX*x + CY*y.")
  private @Nullable String thenMaximize;

  @Option(names = "--then-minimize", paramLabel = "CX,CY", description = "Minimize it.")
  private @Nullable String thenMinimize;

  /** Returns the second objective, if there is one. */
  public Optional<Objective> objective() {
    return Objectives.chosen("--then-", thenMaximize, thenMinimize);
  }
}
