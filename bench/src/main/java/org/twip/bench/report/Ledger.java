package org.twip.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The latest figures of every row, kept in a file so that a run of some rows can redraw whole
 * tables and charts. A line holds a row's key, a figure's name and its value, with tabs between.
 */
public final class Ledger {
  private final Map<String, Figures> rows = new TreeMap<>();

  /** Reads a ledger, which is empty if there is no such file. */
  public static Ledger read(Path file) throws IOException {
    Ledger ledger = new Ledger();
    for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      String[] cells = line.split("\t", 3);
      if (cells.length < 3) {
        throw new IOException(file + " has a line without three cells: " + line);
      }
      ledger
          .rows
          .computeIfAbsent(cells[0], key -> new Figures())
          .put(cells[1], cells[2].translateEscapes());
    }
    return ledger;
  }

  /** Writes all the rows. */
  public void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    rows.forEach(
        (key, figures) ->
            figures.values.forEach(
                (name, value) -> lines.add(String.join("\t", key, name, escape(value)))));
    Files.write(file, lines);
  }

  private static String escape(String value) {
    return value.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }

  /** Returns a row's figures, if it has been measured. */
  public Optional<Figures> get(String suite, String row) {
    return Optional.ofNullable(rows.get(key(suite, row)));
  }

  /** Replaces all of a row's figures. */
  public void put(String suite, String row, Figures figures) {
    rows.put(key(suite, row), figures);
  }

  /** Forgets a row. */
  public void remove(String suite, String row) {
    rows.remove(key(suite, row));
  }

  /** Returns the different values that a figure has over all rows. */
  public List<String> distinct(String name) {
    return rows.values().stream().map(figures -> figures.text(name)).distinct().toList();
  }

  private static String key(String suite, String row) {
    return suite + ": " + row;
  }
}
