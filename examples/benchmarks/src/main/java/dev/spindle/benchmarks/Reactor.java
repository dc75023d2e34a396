package dev.spindle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;

/** A generated Maven build under target. Each module depends on the one before it. */
final class Reactor {
  static final int MODULES = 30;
  private static final int FILES = 60;
  private static final int PROVIDERS = 5;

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

  private final MavenProject project;
  private final Setup setup;

  Reactor(Setup setup, int withServices) throws IOException {
    this.setup = setup;
    this.project = new MavenProject(setup + "-" + withServices);
    if (setup == Setup.MANUAL_UNFORKED) {
      project.write(
          ".mvn/jvm.config",
          Files.readString(MavenProject.CHECKOUT.resolve(".mvn/jvm.config"))
              .replaceAll("(?m)^-XX:.*\\R", ""));
    }
    StringBuilder modules = new StringBuilder();
    for (int module = 0; module < MODULES; module++) {
      modules.append("<module>m").append(module).append("</module>");
      writeModule(module, module % (MODULES / withServices) == 0);
    }
    project.write(
        "pom.xml",
        MavenProject.pom(
            "<groupId>bench</groupId><artifactId>parent</artifactId><version>1</version><packaging>pom</packaging><modules>%s</modules>%s"
                .formatted(modules, build())));
  }

  private String build() throws IOException {
    return switch (setup) {
      case NONE -> MavenProject.build(17, false);
      case PLUGIN -> MavenProject.build(17, true);
      case MANUAL -> MavenProject.snippet("docs/setup.md");
      case MANUAL_UNFORKED ->
          MavenProject.snippet("docs/setup.md").replaceAll("<fork>.*|<arg>-J.*", "");
    };
  }

  private void writeModule(int module, boolean withServices) throws IOException {
    String name = "m" + module;
    String dependency =
        "<dependencies><dependency><groupId>bench</groupId><artifactId>m%d</artifactId><version>1</version></dependency></dependencies>"
            .formatted(module - 1);
    project.write(
        name + "/pom.xml",
        MavenProject.pom(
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
      project.write(
          "%s/src/main/resources/META-INF/services/%1$s.Codec".formatted(module),
          entries.toString());
    }
  }

  private void writeClass(String module, String name, String text) throws IOException {
    project.write(
        "%s/src/main/java/%1$s/%s.java".formatted(module, name),
        "package " + module + ";\n\n" + text);
  }

  double time(String arguments) throws IOException, InterruptedException {
    return project.time(arguments);
  }
}
