package org.twip.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchTest {
  private static final String BOX =
      "\"constraints\":[[1,0,\">=\",0],[0,1,\">=\",0],[1,1,\"<=\",2]]";

  private static String problem(int n) {
    return "{\"id\":%d,\"sense\":\"max\",\"objective\":[1,0],\"constraints\":[[1,0,\"<=\",%d],[0,1,\"=\",0]]}\n"
        .formatted(n, n);
  }

  private static String answer(int n) {
    return "{\"id\":%d,\"status\":\"optimal\",\"objective\":\"%d\",\"point\":[\"%d\",\"0\"],\"optima\":\"1\"}"
        .formatted(n, n, n);
  }

  private static String problems(int count) {
    return IntStream.range(0, count).mapToObj(BatchTest::problem).collect(Collectors.joining());
  }

  private static void assertAnswers(List<String> cases, Run run, String... keys) {
    assertEquals(0, run.status(), run.err());
    List<String> answers = run.out().lines().toList();
    assertEquals(cases.size(), answers.size());
    for (int i = 0; i < cases.size(); i++) {
      String answer = answers.get(i);
      assertEquals(Cases.field(cases.get(i), "id"), Cases.field(answer, "id"));
      for (String key : keys) {
        Cases.expected(cases.get(i), key)
            .ifPresent(value -> assertEquals(value, Cases.field(answer, key).orElse(""), answer));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "paper"})
  void solvesEveryKnownCase(String method) throws IOException {
    List<String> cases = Cases.all();
    Run run = Run.withInput(String.join("\n", cases), "batch", "--method", method);
    assertAnswers(cases, run, "status", "objective", "point", "optima");
  }

  @Test
  void countsEveryKnownCase() throws IOException {
    List<String> cases =
        Cases.all().stream().map(line -> "{\"task\":\"count\"," + line.substring(1)).toList();
    assertAnswers(cases, Run.withInput(String.join("\n", cases), "batch"), "count");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "7"})
  void keepsTheOrder(String threads) {
    Run run = Run.withInput(problems(5000), "batch", "--threads", threads);
    assertEquals(
        IntStream.range(0, 5000).mapToObj(BatchTest::answer).toList(), run.out().lines().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "count", "points", "hull", "width"})
  void aTaskPrintsWhatItsCommandPrints(String task) {
    String line = "{\"id\":\"\\\"points\\\":[]\",\"variables\":[\"u\",\"v\"]," + BOX + "}";
    Run command = Run.withInput(line, task, "-", "--json", "--minimize", "-1,2");
    assertEquals(0, command.status(), command.err());
    String request = "{\"task\":\"" + task + "\"," + line.substring(1);
    assertEquals(command, Run.withInput(request, "batch", "--minimize", "-1,2"));
  }

  @Test
  void aBadLineGetsAnErrorAndTheRestGoOn() {
    String input =
        problem(1)
            + "\n{\"id\":2,\"constraints\":[[1,2]]}\nnonsense\n"
            + "{\"task\":\"count\",\"continuous\":[\"y\"],\"constraints\":[]}\n"
            + "{\"task\":\"points\",\"constraints\":[]}\n"
            + problem(3);
    Run run = Run.withInput(input, "batch");
    List<String> lines = run.out().lines().toList();
    assertEquals(2, run.status());
    assertEquals(List.of(answer(1), answer(3)), List.of(lines.get(0), lines.get(5)));
    assertTrue(lines.get(1).startsWith("{\"id\":2,\"status\":\"error\",\"message\":\"line 3"));
    assertTrue(lines.get(2).startsWith("{\"status\":\"error\",\"message\":\"line 4"));
    assertTrue(lines.get(3).contains("line 5: count is not offered with a continuous variable"));
    assertTrue(lines.get(4).contains("\"error\"") && !lines.get(4).contains("fault"));
    assertTrue(run.err().startsWith("twip: no answer for 4 of 6 problems, first at line 3"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"points", "plot"})
  void aSecondObjectiveIsRefusedWhereItWouldBeIgnored(String task) {
    Run run =
        Run.withInput("{\"task\":\"" + task + "\"," + BOX + "}", "batch", "--then-maximize", "1,0");
    assertEquals(2, run.status());
    assertTrue(run.out().contains("only for the task solve"), run.out());
  }

  @Test
  void anEndlessListOfPointsNeedsALimit() {
    String line = "{\"task\":\"points\",\"constraints\":[[1,0,\">=\",0],[0,1,\"=\",7]]";
    assertTrue(Run.withInput(line + "}", "batch").out().contains("add a \\\"limit\\\""));
    assertEquals(
        "{\"points\":[[\"0\",\"7\"],[\"1\",\"7\"]]}\n",
        Run.withInput(line + ",\"limit\":2}", "batch").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2"})
  void answersEachLineBeforeTheNextIsSent(String threads) throws Exception {
    Pipe in = Pipe.open();
    Pipe out = Pipe.open();
    InputStream source = Channels.newInputStream(in.source());
    OutputStream sink = Channels.newOutputStream(out.sink());
    CompletableFuture<Run> run =
        CompletableFuture.supplyAsync(
            () -> Run.withStreams(source, sink, "batch", "--threads", threads));
    try (OutputStream caller = Channels.newOutputStream(in.sink());
        BufferedReader answers = new BufferedReader(Channels.newReader(out.source(), UTF_8))) {
      for (int n = 0; n < 20; n++) {
        caller.write(problem(n).getBytes(UTF_8));
        assertEquals(answer(n), answers.readLine());
      }
    }
    assertEquals(0, run.get().status());
  }

  @Test
  void readsOnlyALittleAheadOfWhatItHasWritten() {
    byte[] line = problem(1).getBytes(UTF_8);
    AtomicLong read = new AtomicLong();
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return line[(int) (read.getAndIncrement() % line.length)];
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            for (int i = 0; i < length; i++) {
              bytes[offset + i] = (byte) read();
            }
            return length;
          }
        };
    OutputStream stuck =
        new FailingOutput("Broken pipe") {
          @Override
          void beforeFailing() throws InterruptedException {
            for (long seen = -1; seen != read.get() && seen < 16 << 20; Thread.sleep(200)) {
              seen = read.get();
            }
          }
        };
    assertEquals(141, Run.withStreams(endless, stuck, "batch", "--threads", "2").status());
    assertTrue(read.get() < 16 << 20, read + " bytes were read");
  }

  @Test
  void aCutOffStreamKeepsTheAnswersSoFarAndFails() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(problems(3000).getBytes(UTF_8));
    }
    Run run = Run.withInput(Arrays.copyOf(packed.toByteArray(), packed.size() - 100), "batch");
    assertEquals(2, run.status());
    assertTrue(run.out().startsWith(answer(0) + "\n" + answer(1) + "\n"));
    assertTrue(run.err().contains("cut off"), run.err());
  }
}
