package org.twip.bench.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds and runs commands, all on the Java runtime that runs the benchmark. */
public final class Commands {
  private static final String JAVA_HOME = System.getProperty("java.home");

  private Commands() {}

  /** Returns a JVM that runs a class of the benchmark. */
  public static ProcessBuilder java(List<String> options, Class<?> main, String... arguments) {
    return java(options, System.getProperty("java.class.path"), main.getName(), arguments);
  }

  /** Returns a JVM that runs any class. */
  public static ProcessBuilder java(
      List<String> options, String classPath, String main, String... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(JAVA_HOME, "bin", "java").toString());
    words.addAll(options);
    words.addAll(List.of("-cp", classPath, main));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  /**
   * Returns the checkout's launcher, with options for its JVM. Its output is discarded unless it is
   * redirected, and its standard error is no terminal, so that it spends no time on progress.
   */
  public static ProcessBuilder twip(Path root, List<String> options, String... arguments) {
    List<String> words = new ArrayList<>(List.of(root.resolve("twip").toString()));
    words.addAll(List.of(arguments));
    ProcessBuilder command =
        new ProcessBuilder(words).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("JAVA_HOME", JAVA_HOME);
    command.environment().remove("JAVA_OPTS");
    command.environment().put("TWIP_OPTS", String.join(" ", options));
    return command;
  }

  /**
   * Runs a command that must succeed, and returns its standard output unless that is redirected.
   */
  public static String run(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.start();
    try {
      String output = read(process.getInputStream());
      String errors = read(process.getErrorStream());
      if (process.waitFor() != 0) {
        String words = String.join(" ", command.command());
        throw new IOException("status " + process.exitValue() + " from " + words + "\n" + errors);
      }
      return output;
    } finally {
      process.destroy();
    }
  }

  /** Runs a command as {@link #run} does, and returns the nanoseconds from its start to its end. */
  public static double time(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    run(command);
    return (double) (System.nanoTime() - start);
  }

  private static String read(InputStream stream) throws IOException {
    return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
  }
}
