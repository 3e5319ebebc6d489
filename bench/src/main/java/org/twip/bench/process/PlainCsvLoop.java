package org.twip.bench.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The yardstick for reading: a loop that reads lines, parses their longs and keeps only a sum. */
public final class PlainCsvLoop {
  private PlainCsvLoop() {}

  /** Reads the named file, whose lines are a,b,op,c. */
  public static void main(String[] args) throws IOException {
    long sum = 0;
    try (BufferedReader reader = Files.newBufferedReader(Path.of(args[0]))) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        int first = line.indexOf(',');
        int second = line.indexOf(',', first + 1);
        int third = line.indexOf(',', second + 1);
        sum += Long.parseLong(line, 0, first, 10) + Long.parseLong(line, first + 1, second, 10);
        if (third + 1 < line.length()) {
          sum += Long.parseLong(line, third + 1, line.length(), 10);
        }
      }
    }
    System.out.println(sum);
  }
}
