package org.twip.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.List;

/**
 * The three standard streams. Text is UTF-8 with {@code \n} line ends whatever the locale, and a
 * failed write of an answer throws {@link OutputException}.
 */
public final class Terminal {
  /** Set by the launcher to whether standard error is a terminal, which Java cannot ask. */
  static final String PROPERTY = "twip.terminal";

  private final InputStream in;
  private final OutputStream bytes;
  private final Writer out;
  private final PrintStream err;
  private final ProgressLine progress;

  /** Wraps streams; {@code watched} tells whether a person sees {@code err} as it is written. */
  public Terminal(InputStream in, OutputStream out, OutputStream err, boolean watched) {
    this.in = in;
    this.bytes = new Labelled(out);
    this.out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
    this.err = new PrintStream(err, true, UTF_8);
    this.progress = new ProgressLine(this.err, watched, System::nanoTime);
  }

  /** Returns the streams of this process. */
  public static Terminal system() {
    String watched = System.getProperty(PROPERTY);
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        watched == null ? hasConsole() : Boolean.parseBoolean(watched));
  }

  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have one, and are left out here.
  private static boolean hasConsole() {
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.console() != null;
  }

  /** Returns standard input. */
  public InputStream in() {
    return in;
  }

  /** Returns standard output, buffered. It is flushed when the command ends. */
  public Writer out() {
    return out;
  }

  /** Writes one line of the answer. */
  public void println(String line) throws IOException {
    out.write(line);
    out.write('\n');
  }

  /** Writes lines of the answer. */
  public void println(List<String> lines) throws IOException {
    for (String line : lines) {
      println(line);
    }
  }

  /** Writes encoded text to standard output at once. */
  public void send(byte[] text) throws IOException {
    out.flush();
    bytes.write(text);
    bytes.flush();
  }

  /** Writes {@code twip: message} to standard error. */
  public void note(String message) {
    progress.clear();
    err.print("twip: " + message + "\n");
  }

  /** Writes each message as {@link #note(String)} does. */
  public void note(List<String> messages) {
    for (String message : messages) {
      note(message);
    }
  }

  /** Returns the line on standard error that shows how long work is going. */
  public ProgressLine progress() {
    return progress;
  }

  /** Tells failures of standard output from those of other files. */
  private final class Labelled extends OutputStream {
    private final OutputStream target;
    private boolean failed;

    Labelled(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
      if (failed) {
        return; // The failure was thrown once, and the last flush must not report it again.
      }
      progress.clear();
      try {
        target.write(data, offset, length);
        target.flush();
      } catch (IOException failure) {
        failed = true;
        throw new OutputException(failure);
      }
    }
  }
}
