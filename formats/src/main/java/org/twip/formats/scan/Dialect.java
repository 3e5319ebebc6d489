package org.twip.formats.scan;

/** How the three algebraic formats differ in their words. */
public enum Dialect {
  TEXT("#", "", "'"),
  CPLEX("\\", "!\"#$%&(),;?@`'{}|~", "!\"#$%&()/,.;?@`'{}|~[]"),
  LP_SOLVE("//", "", "[]{}/.&#$%~'@^");

  private final String comment;
  private final String firstSymbols;
  private final String laterSymbols;

  Dialect(String comment, String firstSymbols, String laterSymbols) {
    this.comment = comment;
    this.firstSymbols = firstSymbols;
    this.laterSymbols = laterSymbols;
  }

  boolean startsComment(String line, int index) {
    return line.startsWith(comment, index);
  }

  /** Returns the end of the name that starts at an index, or that index if none does. */
  public int nameEnd(String line, int start) {
    int end = start;
    while (end < line.length() && !startsComment(line, end) && !line.startsWith("/*", end)) {
      int c = line.codePointAt(end);
      boolean fits =
          end == start
              ? Characters.startsName(c) || firstSymbols.indexOf(c) >= 0
              : Characters.continuesName(c) || laterSymbols.indexOf(c) >= 0;
      if (!fits) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }
}
