package org.twip.formats;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpSolveTest {
  private final Reading lp = Reading.of(Format.LP_SOLVE);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      c: 3 x + 1 >= 2 y - -4;          | x*  y*; c: 3 x - 2 y >= 3; x >= 0; y >= 0
      3 * x 2 y <= 3 2;                | x*  y*; 3 x + 2 y <= 5; x >= 0; y >= 0
      -2 x <= 8; 3 y >= 2;             | x*  y*; x >= -4; y >= 2/3
      c: x >= -4; y + y >= -8;         | x*  y*; c: x >= -4; 2 y >= -8; x >= 0; y >= 0
      x <= 3; x <= 7; y = -4;          | x*  y*; x <= 3; y = -4; x >= 0
      x >= -1e30; y >= -Inf; 4 >= y;   | x*  y*; y <= 4
      9 >= x + y + 1 >= 2;             | x*  y*; x + y >= 1; x + y <= 8; x >= 0; y >= 0
      c: x + y >= 2; c: <= 9;          | x*  y*; c: x + y >= 2; c: x + y <= 9; x >= 0; y >= 0
      -4 <= x <= 5; int x; free y;     | x  y*; x >= -4; x <= 5
      x <= 0; bin x; int y, z; // note | x  y; x >= 0; x <= 1; y >= 0
      """)
  void reads(String rest, String expected) {
    String spelled = expected.replace("  ", " ").replaceFirst(";", "; max x + y + 2;");
    lp.gives(spelled, "/* a\ncomment */ max: x + 2 + y;\n" + rest);
  }

  @Test
  void notesWhatCouldSurprise() {
    lp.notes("maximised", "x; x <= 1;");
    lp.notes("ignored", "max: x; int X;");
    lp.notes("name of a variable", "max: x; x <= inf;");
    lp.notes("name of a variable", "max: x; x/2 <= 4;");
    lp.notes("added", "max: x; c: x y <= 1;");
  }

  @Test
  void refuses() {
    lp.refuses(2, "cut off", "max: x;\nc: x <= 1");
    lp.refuses(1, "never closed", "max: x; /* x");
    lp.refuses(1, "product", "max: x * y;");
    lp.refuses(2, "SOS2", "max: x;\nsos2\ns: x:1;");
    lp.refuses(2, "SEC", "max: x;\nsec x;");
    lp.refuses(1, "product", "max: x; x^2 <= 4;");
    lp.refuses(1, "coefficient", "max: x; 0 x >= 3;");
    lp.refuses(1, "earlier row", "max: x; c: >= 3;");
    lp.refuses(1, "objective", "c: x <= 3;");
    lp.refuses(1, "same way", "max: x; 1 <= x >= 3;");
  }
}
