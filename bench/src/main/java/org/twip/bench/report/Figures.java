package org.twip.bench.report;

import java.util.Map;
import java.util.TreeMap;

/** The named figures of one table row, all measured in one run. */
public final class Figures {
  final Map<String, String> values = new TreeMap<>();

  /** Sets a figure, and returns this. */
  public Figures put(String name, Object value) {
    values.put(name, value.toString());
    return this;
  }

  /** Tells whether there is such a figure. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Returns a figure that must be present. */
  public String text(String name) {
    String value = values.get(name);
    if (value == null) {
      throw new IllegalStateException("no figure named " + name + " in " + values);
    }
    return value;
  }

  /** Returns a number that must be present. */
  public double number(String name) {
    return Double.parseDouble(text(name));
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
