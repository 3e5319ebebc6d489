package org.twip;

import java.util.List;
import java.util.Objects;

/** What the {@link Checker} found. */
public sealed interface Verdict {
  /**
   * The result is right.
   *
   * @param unchecked what else the result claims, which the check does not cover
   */
  record Accepted(List<String> unchecked) implements Verdict {
    /** Copies the list. */
    public Accepted {
      unchecked = List.copyOf(unchecked);
    }
  }

  /**
   * The result is wrong, or its proof does not show that it is right.
   *
   * @param step the step that failed: 1 the point, ray and value; 2 the named rows; 3 the
   *     direction; 4 the lattice lines
   * @param reason what was wrong there
   */
  record Rejected(int step, String reason) implements Verdict {
    /** Checks that the reason is not null. */
    public Rejected {
      Objects.requireNonNull(reason, "reason");
    }
  }
}
