package org.twip.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs real shell commands in a folder, where {@code ./twip} starts the jar that was just built.
 */
final class Shell {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  static final Path TARGET = CHECKOUT.resolve("cli/target");

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  Shell(Path folder) throws IOException {
    this.folder = folder;
    Path launcher = Files.copy(CHECKOUT.resolve("cli/src/dist/bin/twip"), folder.resolve("twip"));
    assertTrue(launcher.toFile().setExecutable(true));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("TWIP_JAR", TARGET.resolve("twip.jar").toString());
    environment.put("TWIP_CACHE", TARGET.resolve("cache").toString());
  }

  /** Copies a file or a folder of the checkout to the same place below this shell's folder. */
  Shell copy(String name) throws IOException {
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve(name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(CHECKOUT.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return this;
  }

  Run run(String script) throws IOException, InterruptedException {
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    ProcessBuilder builder = new ProcessBuilder("/bin/sh", ".script").directory(folder.toFile());
    Files.writeString(folder.resolve(".script"), script + "\n");
    builder.environment().keySet().removeIf(name -> name.matches("_?(JAVA|JDK|TWIP)_.*OPT.*"));
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "still running: " + script);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
