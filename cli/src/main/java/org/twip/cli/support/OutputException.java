package org.twip.cli.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A write to standard output failed. */
public final class OutputException extends IOException {
  private static final long serialVersionUID = 1;
  private static final int TYPE_BITS = 0xF000;
  private static final int PIPE = 0x1000;

  OutputException(IOException cause) {
    super(cause.getMessage(), cause);
  }

  /** Tells whether the program that was reading has merely stopped, as {@code head} does. */
  public boolean readerHasLeft() {
    if (String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      return true;
    }
    // The system may word its message in another language, but a pipe has no other way to fail.
    try {
      return System.getProperty(Terminal.PROPERTY) != null
          && Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
          && (mode & TYPE_BITS) == PIPE;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }
}
