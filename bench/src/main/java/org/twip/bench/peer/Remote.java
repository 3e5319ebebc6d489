package org.twip.bench.peer;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.twip.bench.peer.Answer.Kind;
import org.twip.bench.process.Commands;
import org.twip.bench.process.Scratch;
import org.twip.bench.workload.Workload;

/** The parent's end of a {@link Child}. Once a problem times out or crashes it, it is dead. */
final class Remote implements AutoCloseable {
  /** An answer, and the time that it took, which is infinite if the child was stopped. */
  record Reply(Answer answer, double nanos) {}

  private static final String END = "end";
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Path log;
  private final Scratch scratch;
  private final Process process;

  /** Starts the child. What it writes to standard error is added to the log. */
  Remote(Contestant contestant, Path log) throws IOException {
    this.log = log;
    // Solvers unpack native code, and leave it behind when they are killed.
    scratch = new Scratch();
    List<String> options =
        List.of(
            "-Xmx3g",
            "-Djava.io.tmpdir=" + scratch.folder(),
            "-XX:ErrorFile=" + scratch.folder().resolve("crash.log"));
    process =
        Commands.java(options, Child.class, contestant.name())
            .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    Thread listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
  }

  private void listen() {
    try {
      process
          .inputReader(StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(Child.MARK))
          .forEach(line -> lines.add(line.substring(Child.MARK.length())));
    } catch (UncheckedIOException closed) {
      // Killing the child closes the stream.
    }
    lines.add(END);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  Reply solve(Workload workload, int index, Duration limit)
      throws IOException, InterruptedException {
    BufferedWriter requests = process.outputWriter(StandardCharsets.UTF_8);
    requests.write(workload.name() + " " + index + "\n");
    requests.flush();
    expectLine();
    String nanos = lines.poll(limit.toNanos(), TimeUnit.NANOSECONDS);
    if (nanos == null || nanos.equals(END)) {
      kill();
      Kind kind = nanos == null ? Kind.TIMED_OUT : Kind.GAVE_UP;
      return new Reply(Answer.of(kind), Double.POSITIVE_INFINITY);
    }
    return new Reply(Answer.decode(expectLine()), Double.parseDouble(nanos));
  }

  private String expectLine() throws IOException, InterruptedException {
    String line = lines.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    if (line == null || line.equals(END)) {
      kill();
      throw new IOException("a solver's process failed off the clock; see " + log);
    }
    return line;
  }

  private void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() throws IOException {
    kill();
    scratch.close();
  }
}
