package org.twip.formats;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsTest {
  private final Reading mps = Reading.of(Format.MPS);

  /** One integer column x that costs 1 and stands in the row r. */
  private static String model(String type, String rest) {
    return "NAME\nROWS\n "
        + type
        + " r\n N cost\n N spare\nCOLUMNS\n M 'MARKER' 'INTORG'\n x cost 1 r 2\n x spare 9\n"
        + " M 'MARKER' 'INTEND'\n"
        + rest.replace(" / ", "\n ").replace(" // ", "\n")
        + "\nENDATA\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      L | RHS / b r 8 // RANGES / g r -3 | r: 2 x >= 5; r: 2 x <= 8; x <= 1; x >= 0
      G | RHS / r 8 // RANGES / r -3     | r: 2 x >= 8; r: 2 x <= 11; x <= 1; x >= 0
      E | RANGES / g r 3                 | r: 2 x >= 0; r: 2 x <= 3; x <= 1; x >= 0
      E | RANGES / g r -3                | r: 2 x >= -3; r: 2 x <= 0; x <= 1; x >= 0
      L | RHS / b r 1e30 // BOUNDS / MI b x / UP b x 1D1 | x <= 10
      L | BOUNDS / LO b x 2 $ a remark   | r: 2 x <= 0; x >= 2
      L | BOUNDS / UP x -2               | r: 2 x <= 0; x <= -2
      L | bounds / fr x 0                | r: 2 x <= 0
      L | BOUNDS / PL b x / UP other x 3 | r: 2 x <= 0; x >= 0
      L | BOUNDS / BV b x 1              | r: 2 x <= 0; x >= 0; x <= 1
      """)
  void reads(String type, String rest, String expected) {
    mps.gives("x; min x; " + expected, model(type, rest));
  }

  @Test
  void readsFixedNamesWithBlanks() {
    mps.gives(
        "MY X* Y; min MY X; ROW 1: 2 MY X + 3 Y <= 12; MY X <= 4; Y <= 5; MY X >= 0; Y >= 0",
        """
        NAME          A TEST
        ROWS
         N  COST
         L  ROW 1
        COLUMNS
            MY X      COST                 1   ROW 1                2
            Y         ROW 1                3
        RHS
                      ROW 1               12
        BOUNDS
         UP           MY X                 4
         UI BND       Y                    5
        ENDATA
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      * nothing                                       | min x - 5
      OBJSENSE MAX                                    | max x - 5
      OBJSENSE /   MAXIMIZE                           | max x - 5
      OBJNAME / spare                                 | min 9 x
      *SENSE:Maximize                                 | max x - 5
      * Problem: p                                    | min x + 5
      *<meta creator='lp_solve v5.5'>                 | min x + 5
      *<meta creator='lp_solve v5.5'> / OBJSENSE MAX  | max x - 5
      """)
  void readsTheObjectiveAsItsWriterMeantIt(String start, String expected) {
    mps.gives(
        "x; " + expected + "; r: 2 x >= 0",
        start.replace(" / ", "\n") + "\n" + model("G", "RHS / b cost 5 // BOUNDS / FR b x"));
  }

  @Test
  void notesWhatCouldSurprise() {
    mps.notes("upper bound 1", model("L", ""));
    mps.notes("dropped", model("L", "BOUNDS / UP b x -2"));
    mps.notes("second set", model("L", "BOUNDS / PL b x / UP other x 3"));
    mps.notes("disagree", model("L", "RHS / b cost 5 // BOUNDS / PL b x"));
  }

  @Test
  void refuses() {
    mps.refuses(12, "'q'", model("L", "RHS / b q 1"));
    mps.refuses(12, "'z'", model("L", "BOUNDS / UP b z 1"));
    mps.refuses(12, "semi-continuous", model("L", "BOUNDS / SC b x 1"));
    mps.refuses(12, "QUADOBJ", model("L", "QUADOBJ / x x 1"));
    mps.refuses(12, "'x', 'y' and 'z'", model("L", " y r 1 / z r 1"));
    mps.refuses(12, "two right sides", model("L", "RHS / b r 1 r 2"));
    mps.refuses(12, "'1,5'", model("L", "RHS / b r 1,5"));
    mps.refuses(11, "cut off", model("L", "RHS").replace("ENDATA\n", ""));
  }
}
