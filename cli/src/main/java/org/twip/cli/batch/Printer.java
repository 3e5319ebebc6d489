package org.twip.cli.batch;

import java.io.IOException;
import org.twip.cli.support.Subcommand;
import org.twip.cli.support.Terminal;

/** Sends answers as they come, shows progress, and sums up the bad lines at the end. */
final class Printer {
  private final Terminal terminal;
  private long answered;
  private long bad;
  private String firstError = "";

  Printer(Terminal terminal) {
    this.terminal = terminal;
  }

  void print(Answers answers) throws IOException {
    terminal.note(answers.notes());
    terminal.send(answers.encoded());
    if (bad == 0 && !answers.errors().isEmpty()) {
      firstError = answers.errors().get(0);
    }
    bad += answers.errors().size();
    answered += answers.count();
    terminal.progress().show(answered, "answered");
  }

  /** Returns the exit status. */
  int finish() {
    if (bad == 0) {
      return Subcommand.OK;
    }
    terminal.note("no answer for " + bad + " of " + answered + " problems, first at " + firstError);
    return Subcommand.REFUSED;
  }
}
