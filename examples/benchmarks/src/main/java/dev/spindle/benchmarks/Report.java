package dev.spindle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Prints each result as it comes, and draws some of them at the end. */
final class Report {
  private static final int ROW = 24;
  private static final int LABELS = 270;
  private static final int BARS = 380;

  private final Map<String, Map<String, Double>> charts = new LinkedHashMap<>();

  void table(String title, String... columns) {
    System.out.printf(
        "%n## %s%n%n| %s |%n|%s%n",
        title, String.join(" | ", columns), "---|".repeat(columns.length));
  }

  void row(String format, Object... values) {
    System.out.println("| " + new Formatter(Locale.ROOT).format(format, values) + " |");
  }

  /** A table of medians, each with its ratio to the first. */
  void compare(String title, String unit, Map<String, Samples> results, boolean chart) {
    table(title, "", "Median, " + unit, "Quartiles", "Ratio");
    double base = results.values().iterator().next().median();
    Map<String, Double> ratios = new LinkedHashMap<>();
    results.forEach(
        (name, samples) -> {
          ratios.put(name, samples.median() / base);
          row(
              "%s | %.2f | %.2f to %.2f | %.2f",
              name,
              samples.median(),
              samples.quantile(0.25),
              samples.quantile(0.75),
              samples.median() / base);
        });
    if (chart) {
      charts.put(title, ratios);
    }
  }

  void writeChart(Path file) throws IOException {
    Formatter body = new Formatter(Locale.ROOT);
    int y = 0;
    for (Map.Entry<String, Map<String, Double>> chart : charts.entrySet()) {
      y += ROW + 6;
      body.format(
          "<text x=\"10\" y=\"%d\" font-weight=\"bold\">%s (lower is better)</text>\n",
          y, chart.getKey());
      double longest = Collections.max(chart.getValue().values());
      for (Map.Entry<String, Double> bar : chart.getValue().entrySet()) {
        y += ROW;
        int width = (int) (BARS * bar.getValue() / longest);
        body.format(
            "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>", LABELS - 8, y, bar.getKey());
        body.format(
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"16\" fill=\"%s\"/>",
            LABELS, y - 13, width, bar.getKey().startsWith("Spindle") ? "#1f6feb" : "#9aa4af");
        body.format(
            "<text x=\"%d\" y=\"%d\">%.2f&#215;</text>\n", LABELS + width + 6, y, bar.getValue());
      }
      y += ROW / 2;
    }
    Files.writeString(
        file,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="white"/>
        %s</svg>
        """
            .formatted(LABELS + BARS + 70, y + 6, body));
  }
}
