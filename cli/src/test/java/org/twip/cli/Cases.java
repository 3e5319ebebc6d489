package org.twip.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The problems with known answers that the solver's own tests use. */
final class Cases {
  private static final Path FOLDER = Path.of("../core/src/test/resources/cases");

  private Cases() {}

  static List<String> all() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(FOLDER.resolve("real.jsonl")));
    lines.addAll(Files.readAllLines(FOLDER.resolve("generated.jsonl")));
    return lines;
  }

  static String withId(String id) throws IOException {
    return all().stream().filter(line -> line.contains("\"" + id + "\"")).findFirst().orElseThrow();
  }

  /** Returns the text of a string or a flat list under a case's {@code expect}. */
  static Optional<String> expected(String line, String key) {
    return field(line.substring(line.indexOf("\"expect\"")), key);
  }

  /** Returns the text of the first string or flat list with this key. */
  static Optional<String> field(String json, String key) {
    Matcher value = Pattern.compile("\"" + key + "\":(\"[^\"]*\"|\\[[^]]*])").matcher(json);
    return value.find() ? Optional.of(value.group(1)) : Optional.empty();
  }
}
