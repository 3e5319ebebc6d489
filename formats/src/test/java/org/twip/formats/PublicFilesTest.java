package org.twip.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Files of other projects, which cannot be kept here. Skipped where their folder is absent. */
class PublicFilesTest {
  private static final Path FOLDER = Path.of("../../shared/public");
  private static final Pattern ENTRY =
      Pattern.compile(
          "\"file\":\"([^\"]+)\".*\"status\":\"(\\w+)\"(?:,\"objective\":\"([^\"]+)\")?");

  @Test
  void eachGivesItsResultByExtensionAndByContent() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "no " + FOLDER);
    List<String> index = Files.readAllLines(FOLDER.resolve("index.jsonl"));
    assertFalse(index.isEmpty());
    for (String line : index) {
      Matcher entry = ENTRY.matcher(line);
      assertTrue(entry.find(), line);
      Path file = FOLDER.resolve(entry.group(1));
      String expected = entry.group(3) != null ? entry.group(3) : entry.group(2);
      assertEquals(expected, Reading.answer(ProblemReader.DEFAULT.read(file)), line);
      assertEquals(expected, Reading.answer(Reading.ANY.parse(Files.readString(file))), line);
    }
  }
}
