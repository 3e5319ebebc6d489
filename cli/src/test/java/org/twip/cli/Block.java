package org.twip.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A fenced block of a Markdown page. */
record Block(String language, List<String> lines) {
  /** Returns the README and the pages under docs/, relative to the checkout. */
  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.CHECKOUT.resolve("docs"))) {
      return Stream.concat(Stream.of("README.md"), docs.map(page -> "docs/" + page.getFileName()))
          .filter(page -> page.endsWith(".md") && Files.exists(Shell.CHECKOUT.resolve(page)))
          .sorted()
          .toList();
    }
  }

  static List<Block> of(String page) throws IOException {
    List<Block> blocks = new ArrayList<>();
    Block open = null;
    int indent = 0;
    for (String line : Files.readAllLines(Shell.CHECKOUT.resolve(page))) {
      if (!line.strip().startsWith("```")) {
        if (open != null) {
          open.lines.add(line.substring(Math.min(indent, line.length())));
        }
      } else if (open == null) {
        indent = line.indexOf('`');
        open = new Block(line.strip().substring(3), new ArrayList<>());
        blocks.add(open);
      } else {
        open = null;
      }
    }
    return blocks;
  }
}
