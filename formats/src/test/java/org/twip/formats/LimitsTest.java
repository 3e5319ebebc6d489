package org.twip.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twip.Rational;
import org.twip.formats.scan.Limits;

class LimitsTest {
  private final Reading text = Reading.of(Format.TEXT);

  @Test
  void readsNumbersOfAnyLengthAsBigDecimalDoes() {
    Random random = new Random(2);
    for (int length : new int[] {1, 17, 18, 19, 20, 499, 500, 501, 1000, 1001, 2001, 9000}) {
      StringBuilder digits = new StringBuilder();
      random.ints(length, 0, 10).forEach(digits::append);
      for (String number :
          List.of(
              "" + digits, "-" + digits + ".e-7", "+." + digits + "E12", digits + "." + digits)) {
        assertEquals(Rational.of(new BigDecimal(number)), ProblemReader.parseNumber(number));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ".", "-", "e5", "1e", "1/", "/1", "1/2/3", "2^", "0x10", "1 2", "--1", "NaN"})
  void refusesWhatIsNoNumber(String input) {
    assertThrows(InputException.class, () -> ProblemReader.parseNumber(input));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9^9999999999",
        "1e9999999999",
        "1e-1000001",
        "9^9^9^9",
        "(1/9)^1e400",
        "1e99999999999999999999"
      })
  void refusesAHugeExpansion(String number) {
    text.refuses(1, "1,000,000 digits", "x <= " + number);
  }

  @Test
  void countsOnlyLargeExpansionsInTheTotal() {
    text.refuses(1501, "together", "x <= 1e1000\n".repeat(1501));
    assertEquals(Rational.of(-1), ProblemReader.parseNumber("-1^99999999999999999999"));
    assertEquals(8001, text.parse("x <= 1e400\n".repeat(8000)).region().rows().size());
  }

  @Test
  void refusesTooManyDigits() {
    String digits = "7".repeat(2_000_001);
    text.refuses(1, "2,000,000", "x <= " + digits);
    text.refuses(1, "2,000,000", "x <= " + digits.substring(9) + "." + "7".repeat(9));
    Reading.of(Format.CSV).refuses(1, "2,000,000", "1,1," + digits);
    Reading.of(Format.JSON).refuses(1, "2,000,000", "{\"constant\":" + digits + "}");
    Reading.of(Format.JSON).refuses(1, "2,000,000", "{\"constant\":\"" + digits.repeat(3) + "\"}");
  }

  @Test
  void refusesDeepNesting() {
    text.refuses(1, "deeper", "(".repeat(100_000));
    text.refuses(1, "deeper", "x <= " + "1^".repeat(100_000));
    text.refuses(1, "factors", "x <= " + "9*".repeat(100_000));
    Reading.of(Format.JSON).refuses(1, "deeper", "{\"id\":" + "[".repeat(100_000));
  }

  @Test
  void goesOnBehindALineThatIsTooLong() {
    byte[] bytes = new byte[Limits.LINE_BYTES + 100];
    Arrays.fill(bytes, (byte) 'a');
    bytes[1] = '\n';
    bytes[bytes.length - 3] = '\r';
    bytes[bytes.length - 2] = '\n';
    LineSplitter lines = new LineSplitter(new ByteArrayInputStream(bytes), "");
    assertEquals(Optional.of("a"), lines.next());
    assertFalse(lines.isReady());
    assertEquals(2, assertThrows(InputException.class, lines::next).line());
    assertEquals(Optional.of("a"), lines.next());
    assertEquals(3, lines.lineNumber());
    assertEquals(Optional.empty(), lines.next());
  }
}
