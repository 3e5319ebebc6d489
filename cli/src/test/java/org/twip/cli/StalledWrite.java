package org.twip.cli;

import java.io.IOException;
import org.twip.cli.support.OutputFile;
import org.twip.cli.support.Terminal;

/** A process that writes part of a file, says so, and waits to be stopped. */
final class StalledWrite {
  private StalledWrite() {}

  public static void main(String[] args) throws IOException {
    OutputFile.write(
        args[0],
        Terminal.system(),
        writer -> {
          writer.write("half");
          writer.flush();
          System.out.println("writing");
          ProcessHandle.current().parent().orElseThrow().onExit().join();
        });
  }
}
