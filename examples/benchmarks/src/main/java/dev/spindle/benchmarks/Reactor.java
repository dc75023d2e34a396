package dev.spindle.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A generated Maven build under target. Each module depends on the one before it. */
final class Reactor {
  static final int MODULES = 30;
  private static final int FILES = 60;
  private static final int PROVIDERS = 5;
  private static final Path CHECKOUT = Path.of("..", "..").toAbsolutePath().normalize();

  /** Those with Spindle are taken from the manual. */
  enum Setup {
    NONE("without Spindle"),
    PLUGIN("with the plugin"),
    MANUAL("forked"),
    MANUAL_UNFORKED("with .mvn/jvm.config");

    final String label;

    Setup(String label) {
      this.label = label;
    }
  }

  private final Path folder;
  private final Setup setup;

  Reactor(Setup setup, int withServices) throws IOException {
    this.setup = setup;
    this.folder = Path.of("target", "reactors", setup + "-" + withServices).toAbsolutePath();
    Workload.delete(folder);
    // It also keeps Maven from taking the checkout's own.
    write(
        ".mvn/jvm.config",
        setup == Setup.MANUAL_UNFORKED
            ? Files.readString(CHECKOUT.resolve(".mvn/jvm.config")).replaceAll("(?m)^-XX:.*\\R", "")
            : "");
    StringBuilder modules = new StringBuilder();
    for (int module = 0; module < MODULES; module++) {
      modules.append("<module>m").append(module).append("</module>");
      writeModule(module, module % (MODULES / withServices) == 0);
    }
    write(
        "pom.xml",
        pom(
            "<groupId>bench</groupId><artifactId>parent</artifactId><version>1</version><packaging>pom</packaging><modules>%s</modules>%s"
                .formatted(modules, build())));
  }

  private String build() throws IOException {
    String common =
        """
        <properties><maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
        <build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>%s</plugins></build>
        """;
    return switch (setup) {
      case NONE -> common.formatted("");
      case PLUGIN -> common.formatted(snippet("README.md"));
      case MANUAL -> snippet("docs/setup.md");
      case MANUAL_UNFORKED -> snippet("docs/setup.md").replaceAll("<fork>.*|<arg>-J.*", "");
    };
  }

  private static String snippet(String document) throws IOException {
    return Files.readString(CHECKOUT.resolve(document))
        .split("```xml\n", -1)[1]
        .split("```", -1)[0];
  }

  private static String pom(String content) {
    return "<project><modelVersion>4.0.0</modelVersion>" + content + "</project>\n";
  }

  private void writeModule(int module, boolean withServices) throws IOException {
    String name = "m" + module;
    String dependency =
        "<dependencies><dependency><groupId>bench</groupId><artifactId>m%d</artifactId><version>1</version></dependency></dependencies>"
            .formatted(module - 1);
    write(
        name + "/pom.xml",
        pom(
            "<parent><groupId>bench</groupId><artifactId>parent</artifactId><version>1</version></parent><artifactId>%s</artifactId>%s"
                .formatted(name, module == 0 ? "" : dependency)));
    if (withServices) {
      writeService(name);
    }
    for (int file = withServices ? PROVIDERS + 2 : 0; file < FILES; file++) {
      writeClass(
          name,
          "Ledger" + file,
          """
          import java.util.ArrayList;
          import java.util.List;

          public final class Ledger%d {
            private final List<String> lines = new ArrayList<>();

            public void add(String line) {
              if (!line.isBlank()) {
                lines.add(line.strip());
              }
            }

            public int width() {
              return lines.stream().mapToInt(String::length).max().orElse(%1$d);
            }

            @Override
            public String toString() {
              return "Ledger of " + lines.size();
            }
          }
          """
              .formatted(file));
    }
  }

  private void writeService(String module) throws IOException {
    boolean annotated = setup != Setup.NONE;
    writeClass(
        module,
        "Codec",
        "%s public interface Codec { %s String name(); }"
            .formatted(
                annotated
                    ? "@dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.MULTIPLE)"
                    : "",
                annotated ? "@dev.spindle.ServiceId" : ""));
    writeClass(
        module,
        "Codecs",
        "public interface Codecs { static Iterable<Codec> all() { return %s; } }"
            .formatted(
                annotated ? "CodecLoader.load()" : "java.util.ServiceLoader.load(Codec.class)"));
    StringBuilder entries = new StringBuilder();
    for (int provider = 0; provider < PROVIDERS; provider++) {
      writeClass(
          module,
          "Codec" + provider,
          "%s public final class Codec%d implements Codec { @Override public String name() { return \"c%2$d\"; } }"
              .formatted(annotated ? "@dev.spindle.ServiceProvider" : "", provider));
      entries.append(module).append(".Codec").append(provider).append('\n');
    }
    if (!annotated) {
      write(
          "%s/src/main/resources/META-INF/services/%1$s.Codec".formatted(module),
          entries.toString());
    }
  }

  private void writeClass(String module, String name, String text) throws IOException {
    write(
        "%s/src/main/java/%1$s/%s.java".formatted(module, name),
        "package " + module + ";\n\n" + text);
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).resolveSibling(""));
    Files.writeString(folder.resolve(file), text);
  }

  /** The seconds from starting Maven to its end. */
  double time(String arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "-Dmaven.repo.local=" + System.getProperty("maven.repo.local")));
    command.addAll(List.of(arguments.split(" ", -1)));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
    long start = System.nanoTime();
    Process maven = builder.start();
    String output = new String(maven.getInputStream().readAllBytes(), UTF_8);
    if (maven.waitFor() != 0) {
      throw new IllegalStateException("Maven failed in " + folder + ":\n" + output);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
