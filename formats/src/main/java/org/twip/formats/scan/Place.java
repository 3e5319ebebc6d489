package org.twip.formats.scan;

/**
 * Where something stands in the input.
 *
 * @param line from 1; 0 for the input as a whole
 * @param column from 1; 0 for the line as a whole
 * @param text the line itself; empty if it is not at hand
 */
public record Place(long line, int column, String text) {
  public static final Place NOWHERE = new Place(0, 0, "");

  private static final int CONTEXT = 60;

  /** Returns the error of this place. */
  public Fault fault(String reason) {
    return new Fault(this, reason);
  }

  /** Returns the text around the column with a caret below it, or nothing without a text. */
  public String excerpt() {
    if (text.isBlank()) {
      return "";
    }
    int at = Math.min(text.length(), Math.max(0, column - 1));
    int from = Math.max(0, at - CONTEXT);
    int to = Math.min(text.length(), at + CONTEXT);
    String before = (from > 0 ? "..." : "") + Characters.printable(text.substring(from, at));
    String after = Characters.printable(text.substring(at, to)) + (to < text.length() ? "..." : "");
    String shown = (before + after).stripTrailing();
    return column == 0 ? shown : shown + "\n" + " ".repeat(Characters.width(before)) + "^";
  }
}
