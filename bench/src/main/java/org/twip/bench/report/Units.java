package org.twip.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;

/** Figures to three significant digits. */
public final class Units {
  private static final MathContext DIGITS = new MathContext(3);

  private Units() {}

  /** Writes a pure number. */
  public static String number(double value) {
    return new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(round(value));
  }

  /** Writes a time that is given in nanoseconds. */
  public static String time(double nanos) {
    return scaled(nanos, List.of("ns", "µs", "ms", "s"));
  }

  /** Writes an amount of memory that is given in bytes. */
  public static String memory(double bytes) {
    return scaled(bytes, List.of("B", "kB", "MB", "GB"));
  }

  private static String scaled(double value, List<String> units) {
    double rest = value;
    int unit = 0;
    while (round(rest).doubleValue() >= 1000 && unit < units.size() - 1) {
      rest /= 1000;
      unit++;
    }
    return number(rest) + " " + units.get(unit);
  }

  private static BigDecimal round(double value) {
    return new BigDecimal(value, DIGITS);
  }
}
