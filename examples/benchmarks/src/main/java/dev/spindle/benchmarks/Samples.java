package dev.spindle.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Repeated measurements of one thing. */
final class Samples {
  private final List<Double> values = new ArrayList<>();

  interface Measurement {
    double take() throws IOException, InterruptedException;
  }

  /** Takes each in turn, round after round, so that a slow spell of the machine hits all alike. */
  static Map<String, Samples> interleaved(int rounds, Map<String, Measurement> measurements)
      throws IOException, InterruptedException {
    Map<String, Samples> results = new LinkedHashMap<>();
    measurements.keySet().forEach(name -> results.put(name, new Samples()));
    List<Map.Entry<String, Measurement>> order = new ArrayList<>(measurements.entrySet());
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<String, Measurement> measurement : order) {
        Objects.requireNonNull(results.get(measurement.getKey()))
            .add(measurement.getValue().take());
      }
      Collections.rotate(order, 1);
    }
    return results;
  }

  void add(double value) {
    values.add(value);
  }

  double median() {
    return quantile(0.5);
  }

  double quantile(double share) {
    List<Double> sorted = values.stream().sorted().toList();
    return sorted.get((int) Math.round(share * (sorted.size() - 1)));
  }
}
