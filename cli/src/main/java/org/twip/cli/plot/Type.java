package org.twip.cli.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * How a text is set.
 *
 * @param role the SVG class
 * @param anchor which part of the text is at its place: start, middle or end
 */
record Type(String role, int size, String colour, boolean bold, String anchor) {
  static final Type TITLE = new Type("title", 26, "#000000", true, "start");
  static final Type ANSWER = new Type("answer", 18, "#222222", false, "start");
  static final Type HEADING = new Type("heading", 17, "#000000", true, "start");
  static final Type NOTE = new Type("note", 14, "#555555", false, "start");
  static final Type CAPTION = new Type("caption", 16, "#222222", false, "start");
  static final Type AXIS = new Type("axis", 18, "#000000", false, "middle");
  static final Type TICK_BELOW = new Type("tick-x", 15, "#444444", false, "middle");
  static final Type TICK_LEFT = new Type("tick-y", 15, "#444444", false, "end");
  static final Type ROW = label(16, "#333333", false);
  static final Type ANSWER_POINT = label(17, "#A84A00", true);
  static final Type REAL_POINT = label(16, "#0072B2", false);
  static final Type OBJECTIVE = label(16, "#007A59", true);
  static final Type PIECE = label(15, "#004C77", false);

  private static final double BOLD_WIDENING = 1.13;

  private static Type label(int size, String colour, boolean bold) {
    return new Type("label", size, colour, bold, "middle");
  }

  double width(String text) {
    return Text.width(text, widthSize());
  }

  /** Returns this type, made smaller by up to a third if a text would be too wide in it. */
  Type shrunkFor(String text, double room) {
    int fitting = (int) Math.min(size, size * room / Math.max(1, width(text)));
    return new Type(role, Math.max(fitting, size * 2 / 3), colour, bold, anchor);
  }

  String fit(String text, double room) {
    return Text.fit(text, widthSize(), room);
  }

  /** Breaks a text into lines at its spaces. */
  List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  private double widthSize() {
    return bold ? size * BOLD_WIDENING : size;
  }
}
