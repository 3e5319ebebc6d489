package org.twip.bench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Tables, and the generated parts of a page. */
public final class Markdown {
  private Markdown() {}

  /** Returns a table. Rows that are shorter than the header end in empty cells. */
  public static String table(List<String> header, List<List<String>> rows) {
    List<String> lines = new ArrayList<>();
    lines.add(line(header, header.size()));
    lines.add("| --- |" + " ---: |".repeat(header.size() - 1));
    rows.forEach(row -> lines.add(line(row, header.size())));
    return String.join("\n", lines);
  }

  private static String line(List<String> cells, int width) {
    List<String> padded = new ArrayList<>(cells);
    padded.addAll(Collections.nCopies(width - cells.size(), ""));
    return "| " + String.join(" | ", padded) + " |";
  }

  /** Returns the page with new text between the comments that open and close the named part. */
  public static String replacePart(String page, String name, String text) {
    String open = "<!-- " + name + " -->";
    String close = "<!-- /" + name + " -->";
    int start = page.indexOf(open);
    int end = page.indexOf(close);
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("the page needs " + open + " and then " + close);
    }
    return page.substring(0, start) + open + "\n\n" + text.strip() + "\n\n" + page.substring(end);
  }
}
