package org.twip.cli.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens a file that is not a single problem: a batch, or a result. */
public final class InputFile {
  private InputFile() {}

  /** Opens the file, or refuses with its name. */
  public static InputStream open(String name) throws IOException {
    Path file = Path.of(name);
    if (Files.isDirectory(file)) {
      throw new Refusal(name + ": this is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException missing) {
      throw new Refusal(name + ": no such file", missing);
    }
  }
}
