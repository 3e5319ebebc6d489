package org.twip.cli;

import java.io.IOException;
import java.io.OutputStream;

/** A standard output on which every write fails. */
class FailingOutput extends OutputStream {
  private final String reason;

  FailingOutput(String reason) {
    this.reason = reason;
  }

  /** Lets a test hold up the writer. */
  void beforeFailing() throws InterruptedException {}

  @Override
  public void write(int value) throws IOException {
    try {
      beforeFailing();
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
    throw new IOException(reason);
  }
}
