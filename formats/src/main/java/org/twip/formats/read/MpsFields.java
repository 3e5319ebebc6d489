package org.twip.formats.read;

import java.util.ArrayList;
import java.util.List;

/** The two ways to cut a line of MPS into fields. */
final class MpsFields {
  /** Where each fixed field starts and ends, from 0. */
  private static final int[] FIXED = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

  private MpsFields() {}

  /** Splits at blanks. */
  static List<String> free(String line) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || line.charAt(i) <= ' ') {
        if (i > start) {
          fields.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return fields;
  }

  /**
   * Cuts at the fixed columns and drops blank fields. It returns none if anything stands between
   * the fields, since a number that overruns its field would lose digits.
   */
  static List<String> fixed(String line) {
    List<String> fields = new ArrayList<>();
    int end = 0;
    for (int i = 0; i < FIXED.length; i += 2) {
      if (!cut(line, end, FIXED[i]).isEmpty()) {
        return List.of();
      }
      end = FIXED[i + 1];
      String field = cut(line, FIXED[i], end);
      if (!field.isEmpty()) {
        fields.add(field);
      }
    }
    // Punched cards had a serial number from column 73 on.
    return cut(line, end, 72).isEmpty() ? fields : List.of();
  }

  private static String cut(String line, int from, int to) {
    return line.substring(Math.min(from, line.length()), Math.min(to, line.length())).strip();
  }
}
