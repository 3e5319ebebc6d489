package org.twip.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.twip.cli.support.Terminal;

/** One run of {@code twip}: its exit status, standard output and standard error. */
public record Run(int status, String out, String err) {
  /** Runs in this process, with nothing on standard input. */
  public static Run of(String... args) {
    return withInput("", args);
  }

  /** Runs in this process, with text on standard input. */
  public static Run withInput(String input, String... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  /** Runs in this process, with bytes on standard input. */
  public static Run withInput(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Run run = withStreams(new ByteArrayInputStream(input), out, args);
    return new Run(run.status, out.toString(UTF_8), run.err);
  }

  /** Runs in this process on the caller's streams, so that {@link #out} is empty. */
  public static Run withStreams(InputStream in, OutputStream out, String... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(new Terminal(in, out, err, false), args);
    return new Run(status, "", err.toString(UTF_8));
  }
}
