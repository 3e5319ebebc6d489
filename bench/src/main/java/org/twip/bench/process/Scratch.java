package org.twip.bench.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder, which is deleted with all it holds on closing. */
public final class Scratch implements AutoCloseable {
  private final Path folder;

  /** Makes the folder. */
  public Scratch() throws IOException {
    folder = Files.createTempDirectory("twip-bench");
  }

  /** Returns where it is. */
  public Path folder() {
    return folder;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
