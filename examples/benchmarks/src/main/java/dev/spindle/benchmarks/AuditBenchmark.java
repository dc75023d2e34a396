package dev.spindle.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.benchmarks.Samples.Measurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The audit of Spring Boot's starters beside merely inflating them, each as a whole process. */
final class AuditBenchmark {
  private static final Path FOLDER = Path.of("target", "audit").toAbsolutePath();
  private static final int COPIES = 10;

  private AuditBenchmark() {}

  static void run(Report report) throws IOException, InterruptedException {
    List<Path> jars;
    try (Stream<Path> files = Files.list(Path.of("target", "spring-boot").toAbsolutePath())) {
      jars = files.sorted().toList();
    }
    List<Path> many = copies(jars);
    String audit = Tool.jars("spindle-audit-all").get(0).toString();
    List<String> check = List.of("-jar", audit, "check");

    Map<String, Measurement> runs = new LinkedHashMap<>();
    runs.put(
        "inflating %d jars".formatted(jars.size()),
        java(
            List.of("-cp", Path.of("target", "classes").toString(), Inflate.class.getName()),
            jars));
    runs.put("audit", java(check, jars));
    runs.put("audit, nested in a Spring Boot jar", java(check, List.of(nested(jars))));
    runs.put("audit of %d jars".formatted(many.size()), java(check, many));
    report.compare(
        "Auditing Spring Boot's web and data-jpa starters",
        "s",
        Samples.interleaved(21, runs),
        false);
  }

  /** Files of their own, since the audit reads one file once. */
  private static List<Path> copies(List<Path> jars) throws IOException {
    Files.createDirectories(FOLDER);
    List<Path> copies = new ArrayList<>();
    for (int copy = 0; copy < COPIES; copy++) {
      for (Path jar : jars) {
        copies.add(
            Files.copy(
                jar,
                FOLDER.resolve(copy + "-" + jar.getFileName()),
                StandardCopyOption.REPLACE_EXISTING));
      }
    }
    return copies;
  }

  private static Path nested(List<Path> jars) throws IOException {
    Path application = FOLDER.resolve("application.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(application))) {
      for (Path jar : jars) {
        byte[] bytes = Files.readAllBytes(jar);
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        ZipEntry entry = new ZipEntry("BOOT-INF/lib/" + jar.getFileName());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(bytes.length);
        entry.setCrc(checksum.getValue());
        zip.putNextEntry(entry);
        zip.write(bytes);
      }
    }
    return application;
  }

  private static Measurement java(List<String> program, List<Path> jars) {
    List<String> command = new ArrayList<>(List.of(Workload.jdkTool("java"), "-Xmx256m"));
    command.addAll(program);
    jars.forEach(jar -> command.add(jar.toString()));
    return () -> {
      long start = System.nanoTime();
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(program + " failed:\n" + output);
      }
      return (System.nanoTime() - start) / 1e9;
    };
  }
}
