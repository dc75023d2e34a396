package dev.spindle.gradletests;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints what the plugin costs. It runs only when {@code -Dit.test} names it. */
class CostBenchmark {
  private static final int FILES = 1000;
  private static final int PROVIDERS = 20;
  private static final int WARM_UP = 6;
  private static final int ROUNDS = 11;

  /**
   * That of the tests has no optimising compiler. Each side gets its own, since a daemon loads a
   * build's plugins again after another build.
   */
  private static final List<String> STOCK_DAEMONS =
      List.of(" -Dorg.gradle.jvmargs=-Xmx1024m", " -Dorg.gradle.jvmargs=-Xmx1025m");

  @TempDir Path folder;

  private record Case(String name, String tasks, boolean edits) {}

  @Test
  void measure() {
    List<Gradle> both = List.of(project(false), project(true));
    System.out.println(
        "| Build | Without Spindle, s | With the plugin, s | Ratio |\n|---|---|---|---|");
    for (Case build :
        List.of(
            new Case("`clean jar`", "clean jar", false),
            new Case("`jar`, one class edited", "jar", true),
            new Case("`clean build`", "clean build", false),
            new Case("`build`, one class edited", "build", true),
            new Case("`build`, nothing changed", "build", false))) {
      double[][] seconds = new double[2][ROUNDS];
      for (int round = -WARM_UP; round < ROUNDS; round++) {
        for (int side = 0; side < 2; side++) {
          if (build.edits()) {
            write(both.get(side), unrelated(0, round));
          }
          long start = System.nanoTime();
          both.get(side).run(build.tasks() + STOCK_DAEMONS.get(side)).assertClean();
          seconds[side][Math.max(round, 0)] = (System.nanoTime() - start) / 1e9;
        }
      }
      double without = median(seconds[0]);
      double with = median(seconds[1]);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.2f | %.2f |%n",
          build.name(),
          without,
          with,
          with / without);
    }
  }

  private Gradle project(boolean withPlugin) {
    Gradle gradle =
        Gradle.empty(folder.resolve("side-" + withPlugin), "")
            .script("", "id 'java'\n" + (withPlugin ? Gradle.PLUGIN : ""), "");
    List<String> types = new ArrayList<>(List.of(Codecs.SERVICE));
    IntStream.range(0, PROVIDERS).forEach(n -> types.add(Codecs.annotated("P" + n)));
    for (String type : types) {
      write(
          gradle,
          withPlugin
              ? "import dev.spindle.*; " + type
              : type.replaceAll("@Service\\w+(\\([^)]*\\))?", ""));
    }
    IntStream.range(0, FILES - types.size()).forEach(n -> write(gradle, unrelated(n, 0)));
    return gradle;
  }

  private static void write(Gradle gradle, String type) {
    String source = "package p; import java.util.*; " + type;
    gradle.project().write("src/main/java/" + Project.fileNameOf(source), source);
  }

  private static String unrelated(int number, int version) {
    return "class C%d { List<String> names(List<Integer> all) { return all.stream().filter(n -> n > %d).map(String::valueOf).toList(); } }"
        .formatted(number, version);
  }

  private static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }
}
