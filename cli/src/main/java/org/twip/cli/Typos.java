package org.twip.cli;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * Finds what a mistyped command or option was meant to be. picocli's own suggestions go by shared
 * letter pairs, and so rank "plot" above "solve" for "slove".
 */
final class Typos {
  private static final int MOST_EDITS = 2;

  private Typos() {}

  /** Returns the names that the word begins, or else the nearest ones within two edits. */
  static List<String> meant(String word, Collection<String> names) {
    String typed = word.toLowerCase(Locale.ROOT);
    List<String> found = names.stream().filter(name -> name.startsWith(typed)).toList();
    for (int edits = 1;
        found.isEmpty() && edits <= MOST_EDITS && edits * 2 < typed.length();
        edits++) {
      int allowed = edits;
      found = names.stream().filter(name -> within(allowed, typed, name)).toList();
    }
    return found;
  }

  private static boolean within(int edits, String one, String other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.length() + other.length() <= edits;
    }
    if (one.charAt(0) == other.charAt(0)) {
      return within(edits, one.substring(1), other.substring(1));
    }
    return edits > 0
        && (within(edits - 1, one.substring(1), other)
            || within(edits - 1, one, other.substring(1))
            || within(edits - 1, one.substring(1), other.substring(1)));
  }
}
