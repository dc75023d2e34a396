package dev.spindle.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** How the Maven plugin's checks grow with a module in which few files concern services. */
final class GrowthBenchmark {
  private static final int ROUNDS = 3;
  private static final int PROVIDERS = 20;

  private GrowthBenchmark() {}

  static void run(Report report) throws IOException, InterruptedException {
    report.table("Growth of the checks' JVM", "Files", "mvn clean compile, s", "Peak heap, MB");
    for (int files : new int[] {1000, 10_000}) {
      MavenProject project = projectOf(files);
      Path log = project.folder.resolve("gc.log");
      String options = String.join(",", PeakHeap.optionsFor(log));
      Samples seconds = new Samples();
      Samples heap = new Samples();
      for (int round = 0; round < ROUNDS; round++) {
        seconds.add(project.time("clean compile -Dspindle.jvmArguments=" + options));
        heap.add(PeakHeap.megabytesIn(log));
      }
      report.row("%d | %.1f | %.0f", files, seconds.median(), heap.median());
    }
  }

  private static MavenProject projectOf(int files) throws IOException {
    MavenProject project = new MavenProject("growth");
    project.write(
        "pom.xml",
        MavenProject.pom(
            "<groupId>bench</groupId><artifactId>growth</artifactId><version>1</version>"
                + MavenProject.build(17, true)));
    project.write("src/main/java/s/Service.java", "package s; public interface Service {}");
    for (int n = 0; n < PROVIDERS; n++) {
      project.write(
          "src/main/java/s/P%d.java".formatted(n),
          "package s; @dev.spindle.ServiceProvider public class P%d implements Service {}"
              .formatted(n));
    }
    for (int n = PROVIDERS + 1; n < files; n++) {
      project.write(
          "src/main/java/p%d/C%d.java".formatted(n / 50, n),
          "package p%d; import java.util.List; class C%d { List<String> names(List<Integer> all) { return all.stream().filter(n -> n > 0).map(String::valueOf).toList(); } }"
              .formatted(n / 50, n));
    }
    return project;
  }
}
