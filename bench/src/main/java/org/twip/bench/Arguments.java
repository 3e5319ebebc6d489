package org.twip.bench;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the user asked for.
 *
 * @param suites the suites' names; none means all
 * @param only picks the rows in whose label it is found
 */
record Arguments(List<String> suites, Pattern only, boolean smoke) {
  /**
   * Reads the command line.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  static Arguments parse(List<String> words) {
    List<String> suites = new ArrayList<>();
    Pattern only = Pattern.compile("");
    boolean smoke = false;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--smoke")) {
        smoke = true;
      } else if (word.equals("--only") && rest.hasNext()) {
        only = Pattern.compile(rest.next());
      } else if (word.startsWith("-")) {
        throw new IllegalArgumentException("expected --smoke or --only REGEX, but found " + word);
      } else {
        suites.add(word);
      }
    }
    return new Arguments(List.copyOf(suites), only, smoke);
  }

  boolean selects(String suite, String row) {
    return (suites.isEmpty() || suites.contains(suite)) && only.matcher(row).find();
  }
}
