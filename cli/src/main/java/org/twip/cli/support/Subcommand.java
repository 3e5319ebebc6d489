package org.twip.cli.support;

import java.io.IOException;

/** One command. picocli fills in its fields, and then it runs. */
public interface Subcommand {
  /** The exit status of any answer, infeasible and unbounded included. */
  int OK = 0;

  /** The exit status of a result that {@code verify} rejects. */
  int REJECTED = 1;

  /** The exit status of bad usage or input, and of a lack of memory or disk space. */
  int REFUSED = 2;

  /** Does the work and returns the exit status. */
  int run(Terminal terminal) throws IOException;
}
