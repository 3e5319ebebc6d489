package org.twip.bench.process;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.twip.bench.workload.WordProblem;
import org.twip.bench.workload.Workload;

/** Writes the files that the command line is timed on. */
public final class Inputs {
  private static final List<Workload> SMALL =
      List.of(Workload.POLYGON, Workload.KNAPSACK, Workload.NEEDLE, Workload.MODMIN_60);

  private Inputs() {}

  /** Writes one problem as CSV, with the objective first and no header. */
  public static void writeCsv(Path file, WordProblem problem) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(problem.cx() + "," + problem.cy() + ",max,\n");
      for (int i = 0; i < problem.a().length; i++) {
        out.write(problem.a()[i] + "," + problem.b()[i] + ",<=," + problem.c()[i] + "\n");
      }
    }
  }

  /** Writes different problems of the small families in turn, as JSON Lines. */
  public static void writeBatch(Path file, int problems) throws IOException {
    SplittableRandom random = new SplittableRandom(problems);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int id = 0; id < problems; id++) {
        out.write(json(id, (WordProblem) SMALL.get(id % SMALL.size()).draw(random)));
      }
    }
  }

  private static String json(int id, WordProblem problem) {
    StringJoiner rows = new StringJoiner(",", "[", "]");
    for (int i = 0; i < problem.a().length; i++) {
      rows.add("[" + problem.a()[i] + "," + problem.b()[i] + ",\"<=\"," + problem.c()[i] + "]");
    }
    return "{\"id\":\"%s\",\"sense\":\"max\",\"objective\":[%s,%s],\"constraints\":%s}\n"
        .formatted(id, problem.cx(), problem.cy(), rows);
  }
}
