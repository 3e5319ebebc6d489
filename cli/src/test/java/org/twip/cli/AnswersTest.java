package org.twip.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands print for people. */
class AnswersTest {
  private static final String WORKSHOP = "../examples/workshop.twip";

  /** Each case is the arguments, the problem, and the output with / for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve | max größe; größe ≤ 7/2 | optimal: 3 / größe = 3
          solve | -h + w = 1; h = 2 | optimal: 0 (there is no objective, so any feasible point will do) / h = 2 / w = 3
          solve | 2x - 2y = 1 | infeasible: no integer point satisfies every row
          solve | max x + y; x + y <= 4; x, y >= 0 | optimal: 4 / x = 2 / y = 2 / 5 optimal points: (x, y) = (2, 2) + k (1, -1) for every whole k from -2 to 2
          solve | max y; y <= 4; x >= 1 | optimal: 4 / x = 1 / y = 4 / infinitely many optimal points: (x, y) = (1, 4) + k (1, 0) for every whole k >= 0
          solve | max y; y <= 4; x <= 1 | optimal: 4 / x = 0 / y = 4 / infinitely many optimal points: (x, y) = (0, 4) + k (1, 0) for every whole k <= 1
          solve --maximize -1,2 | 1 <= x <= 3; y <= 5 | optimal: 9 / x = 1 / y = 5
          solve --minimize=-1/2,-.5 | max x; x <= 3; y <= 4 | optimal: -7/2 / x = 3 / y = 4
          solve --then-minimize -1,0 | max x + y; x + y <= 4; x, y >= 0 | optimal: 4 / x = 4 / y = 0 / then minimize -x: -4
          solve --proof | low: 3a >= 1; b <= 9; 3a <= 2 | infeasible: no integer point satisfies every row / proof: direction (1, 0) /   [0] low: 3 a >= 1 /   [2] 3 a <= 2
          count | x, y >= 0; x + y <= 3 | 10
          count | x >= y | infinite
          points | x, y >= 0; x + y <= 1 | x = 0, y = 0 / x = 0, y = 1 / x = 1, y = 0
          points --limit 2 | min 10^30 a + b; a >= 0; b = 1 | 1 at a = 0, b = 1 / 1000000000000000000000000000001 at a = 1, b = 1
          hull | x, y >= 0; 2x + 2y <= 3 | vertices (x, y): /   (0, 0) /   (1, 0) /   (0, 1)
          hull | x = y; 2x >= 1 | vertices (x, y): /   (1, 1) / rays: /   (1, 1)
          hull | 2x = 1 | empty: no integer point satisfies every row
          width | 0 <= 3u - 7v <= 5/2 | 5/2 in the direction (3, -7), of 3 u - 7 v
          width | x >= y | infinite
          width | 1 <= x <= 0 | empty: no real point satisfies every row
          """)
  void prints(String arguments, String problem, String output) {
    Run run = Run.of((arguments.replace(' ', '|') + "|-e|" + problem).split("\\|"));
    assertEquals(new Run(0, output.replace(" / ", "\n") + "\n", ""), run);
  }

  @Test
  void saysWhichObjectiveIsUnbounded() {
    String first = Run.of("solve", "-e", "max x; x >= 0; y = 0").out();
    assertTrue(first.startsWith("unbounded: the objective improves"), first);
    assertTrue(first.endsWith(" + k (1, 0) is feasible for every whole k >= 0\n"), first);
    String second =
        Run.of("solve", "-e", "max y + 1; y <= 4; x >= 0", "--then-maximize", "1,0").out();
    assertTrue(
        second.contains("second objective improves without end, while the first stays at 5"));
  }

  @Test
  void theRehearsalReachesEveryAnswer() throws IOException {
    assertEquals(0, Rehearsal.run());
  }

  @Test
  void integerOverridesAContinuousModel() {
    Run real = Run.of("solve", "../examples/workshop.lp");
    assertEquals("optimal: 21\ntables = 3\nchairs = 3/2\n", real.out());
    assertTrue(real.err().contains("--integer"), real.err());
    assertEquals(
        Run.of("solve", WORKSHOP).out(),
        Run.of("solve", "../examples/workshop.lp", "--integer").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "count", "points", "hull", "width"})
  void aDefaultBoundThatMattersDrawsANote(String command) {
    String lp = "Minimize\n x\nSubject To\n a: x >= -4\n b: x <= 4\nGeneral\n x\nEnd\n";
    Run run = Run.withInput(lp, command, "-");
    assertEquals(0, run.status());
    assertTrue(run.err().contains("x >= 0"), run.err());
  }

  @Test
  void anObjectiveOnAnAbsentVariableDrawsANote() {
    assertEquals(
        new Run(0, "optimal: 1\nx = 1\n", "twip: the input has no y, so it is held at 0\n"),
        Run.of("solve", "-e", "x <= 1", "--maximize", "1,1"));
  }

  @Test
  void readerOptionsReachTheReader() {
    String csv = "1;0;max;\n1;0;<=;1,234\n0;1;=;0\n";
    assertTrue(
        Run.withInput(csv, "solve", "-", "--decimal-mark", "comma").out().contains("x = 1\n"));
    assertTrue(
        Run.withInput(csv, "solve", "-", "--decimal-mark", ".").out().contains("x = 1234\n"));
    String lp = "Maximize\n x\nSubject To\n c: x >= 1\nBounds\n x <= 1e30\nEnd\n";
    assertTrue(Run.withInput(lp, "solve", "-").out().startsWith("unbounded"));
    assertTrue(Run.withInput(lp, "solve", "-", "--no-infinity").out().startsWith("optimal"));
    byte[] cyrillic = {'m', 'a', 'x', ' ', -1, ';', -1, '<', '2'};
    assertEquals(
        "optimal: 1\nя = 1\n",
        Run.withInput(cyrillic, "solve", "-", "--encoding", "windows-1251", "--format", "text")
            .out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.twip", "a.json", "a.lp", "a.mps", "a.mps.gz"})
  void aConvertedFileHasTheSamePoint(String name, @TempDir Path folder) {
    String file = folder.resolve(name).toString();
    Run converted = Run.of("convert", WORKSHOP, "-o", file);
    assertEquals(0, converted.status(), converted.err());
    assertEquals("", converted.out());
    String answer = Run.of("solve", file).out(); // In MPS the objective is negated.
    assertTrue(answer.matches("optimal: -?20\ntables = 4\nchairs = 0\n"), answer);
  }
}
