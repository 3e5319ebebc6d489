package org.twip.bench.peer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.twip.bench.peer.Answer.Kind;
import org.twip.bench.workload.Problem;
import org.twip.bench.workload.WordProblem;
import org.twip.bench.workload.Workload;

/**
 * The process in which one solver runs. For each line "WORKLOAD INDEX" that it reads, it says
 * "ready" as the clock starts, then the nanoseconds taken, then the answer.
 */
public final class Child {
  /** Starts each line that is meant for the parent, since solvers print lines of their own. */
  static final String MARK = "@ ";

  private static final long WARM_UP_NANOS = 200_000_000;
  private static final Problem WARM_UP =
      new WordProblem(
          new long[] {6, 1, -1, 0}, new long[] {4, 2, 0, -1}, new long[] {24, 6, 0, 0}, 5, 4);

  private Child() {}

  /** Serves the named {@link Contestant} until the input ends. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    endWithParent();
    Solver solver = Contestant.valueOf(args[0]).load();
    long start = System.nanoTime();
    do {
      attempt(solver.prepare(WARM_UP));
    } while (System.nanoTime() - start < WARM_UP_NANOS);
    serve(solver, new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
  }

  /** A solver that hangs must not outlive the benchmark. */
  @SuppressWarnings("FutureReturnValueIgnored") // Halting cannot fail, and nothing follows it.
  private static void endWithParent() {
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
  }

  private static void serve(Solver solver, BufferedReader requests) throws IOException {
    Workload loaded = null;
    List<Problem> problems = List.of();
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] words = line.split(" ", 2);
      Workload workload = Workload.valueOf(words[0]);
      if (workload != loaded) {
        problems = Contest.problems(workload);
        loaded = workload;
      }
      Supplier<Answer> work = solver.prepare(problems.get(Integer.parseInt(words[1])));
      say("ready");
      long start = System.nanoTime();
      Answer answer = attempt(work);
      say(Long.toString(System.nanoTime() - start));
      say(answer.encode());
    }
  }

  private static Answer attempt(Supplier<Answer> work) {
    try {
      return work.get();
    } catch (RuntimeException | StackOverflowError failure) {
      System.err.println("gave up: " + failure);
      return Answer.of(Kind.GAVE_UP);
    }
  }

  private static void say(String words) {
    System.out.println("\n" + MARK + words);
  }
}
