package org.twip.bench.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** An SVG chart of time against size, with both axes logarithmic. */
public final class Chart {
  /** One measurement. It is drawn hollow if some of the answers behind it were wrong. */
  public record Mark(double size, double nanos, boolean wrong) {}

  /** A line through marks of rising size. A dashed one is a yardstick, not a solver. */
  public record Series(String name, boolean dashed, List<Mark> marks) {}

  /** Whole powers of ten, laid from one pixel to another. */
  private record Axis(int low, int high, double from, double to) {
    double pixel(double value) {
      return from + (to - from) * (Math.log10(value) - low) / (high - low);
    }
  }

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#666666", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  private static final int WIDTH = 760;
  private static final int HEIGHT = 440;
  private static final int LEFT = 76;
  private static final int RIGHT = 580;
  private static final int TOP = 48;
  private static final int BOTTOM = 384;
  private static final int LEGEND = RIGHT + 24;
  private static final int LINE_HEIGHT = 24;

  private final StringBuilder svg = new StringBuilder();
  private final Axis sizes;
  private final Axis times;

  private Chart(List<Series> series) {
    sizes = axis(series, Mark::size, LEFT, RIGHT);
    times = axis(series, Mark::nanos, BOTTOM, TOP);
  }

  /** Draws the series, which keep their colours even when some of them have no marks. */
  public static String draw(String title, String sizeName, List<Series> series) {
    Chart chart = new Chart(series);
    chart.text(LEFT, TOP - 20, "start", 17, title);
    chart.text((LEFT + RIGHT) / 2.0, HEIGHT - 14, "middle", 14, sizeName);
    chart.grid();
    int row = TOP + 8;
    for (int i = 0; i < series.size(); i++) {
      if (!series.get(i).marks().isEmpty()) {
        chart.plot(series.get(i), COLOURS.get(i), row);
        row += LINE_HEIGHT;
      }
    }
    if (series.stream().flatMap(line -> line.marks().stream()).anyMatch(Mark::wrong)) {
      chart.dot(LEGEND + 12, row, "#222222", true);
      chart.text(LEGEND + 32, row + 4, "start", 13, "some wrong");
    }
    return """
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %2$s" width="%1$s" height="%2$s" \
    font-family="sans-serif" role="img">
    <title>%3$s</title>
    <rect width="100%%" height="100%%" fill="white"/>
    %4$s</svg>
    """
        .formatted(WIDTH, HEIGHT, title, chart.svg);
  }

  private static Axis axis(List<Series> series, ToDoubleFunction<Mark> value, int from, int to) {
    DoubleSummaryStatistics powers =
        series.stream()
            .flatMap(line -> line.marks().stream())
            .mapToDouble(value)
            .map(Math::log10)
            .summaryStatistics();
    int low = powers.getCount() == 0 ? 0 : (int) Math.floor(powers.getMin());
    return new Axis(low, Math.max(low + 1, (int) Math.ceil(powers.getMax())), from, to);
  }

  private void grid() {
    for (int power = sizes.low(); power <= sizes.high(); power++) {
      double size = Math.pow(10, power);
      double x = sizes.pixel(size);
      line(point(x, TOP) + " " + point(x, BOTTOM), "#dddddd", 1, false);
      text(x, BOTTOM + 20, "middle", 13, Units.number(size));
    }
    for (int power = times.low(); power <= times.high(); power++) {
      double nanos = Math.pow(10, power);
      double y = times.pixel(nanos);
      line(point(LEFT, y) + " " + point(RIGHT, y), "#dddddd", 1, false);
      text(LEFT - 10, y + 4, "end", 13, Units.time(nanos));
    }
  }

  private void plot(Series series, String colour, int legendRow) {
    String points =
        series.marks().stream()
            .map(mark -> point(sizes.pixel(mark.size()), times.pixel(mark.nanos())))
            .collect(Collectors.joining(" "));
    line(points, colour, 2, series.dashed());
    for (Mark mark : series.marks()) {
      dot(sizes.pixel(mark.size()), times.pixel(mark.nanos()), colour, mark.wrong());
    }
    line(
        point(LEGEND, legendRow) + " " + point(LEGEND + 24, legendRow), colour, 3, series.dashed());
    text(LEGEND + 32, legendRow + 4, "start", 13, series.name());
  }

  private void line(String points, String colour, int width, boolean dashed) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%d\"%s/>%n",
            points,
            colour,
            width,
            dashed ? " stroke-dasharray=\"6 4\"" : ""));
  }

  private void dot(double x, double y, String colour, boolean hollow) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\" fill=\"%s\" stroke=\"%s\""
                + " stroke-width=\"2\"/>%n",
            x,
            y,
            hollow ? "white" : colour,
            colour));
  }

  private void text(double x, double y, String anchor, int size, String words) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" font-size=\"%d\">%s</text>%n",
            x,
            y,
            anchor,
            size,
            words));
  }

  private static String point(double x, double y) {
    return String.format(Locale.ROOT, "%.1f,%.1f", x, y);
  }
}
