package org.twip.cli.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Set;
import org.twip.Variable;
import org.twip.formats.Problem;

/** A request that cannot be met. Its message is all that the user sees, with exit status 2. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Refuses, with a message that starts in lower case and says what to do instead. */
  public Refusal(String message) {
    super(message);
  }

  /** Refuses because of a failure. */
  public Refusal(String message, Throwable cause) {
    super(message, cause);
  }

  /** Refuses {@code what}, such as "count", if the problem has a continuous variable. */
  public static void requireIntegers(Problem problem, String what) {
    Set<Variable> continuous = problem.region().continuous();
    if (!continuous.isEmpty()) {
      String subject =
          continuous.size() == 1
              ? problem.name(continuous.iterator().next()) + " is"
              : problem.name(Variable.X) + " and " + problem.name(Variable.Y) + " are";
      throw new Refusal(
          what
              + " is not offered with a continuous variable, and "
              + subject
              + " continuous. --integer makes both variables integers.");
    }
  }

  /** Returns what to tell a user whose heap is full. */
  public static String outOfMemory() {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory: the Java heap is limited to "
        + mebibytes
        + " MiB. Allow more, as with TWIP_OPTS=-Xmx"
        + Math.max(1, (mebibytes + 255) / 256)
        + "g in the environment.";
  }

  /** Returns what to tell a user about a failure that should never happen. */
  public static String fault(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return "internal fault, worth reporting with the input: "
        + failure
        + (trace.length == 0
            ? ""
            : " (" + trace[0].getFileName() + ", line " + trace[0].getLineNumber() + ")");
  }

  /** Returns why a file operation failed, without the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "the system gave no reason" : reason;
  }
}
