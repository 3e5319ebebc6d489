package org.twip.formats.scan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Warnings about an input. Each kind is given once, for the first place where it applies. */
public final class Notes {
  private final Map<String, String> byKind = new LinkedHashMap<>();

  public void add(String kind, long line, String text) {
    if (!byKind.containsKey(kind)) {
      byKind.put(kind, line > 0 ? "line " + line + ": " + text : text);
    }
  }

  public List<String> list() {
    return byKind.isEmpty() ? List.of() : List.copyOf(byKind.values());
  }
}
