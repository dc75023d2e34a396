package dev.spindle.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lays what the build has packaged out as a Maven repository, as {@code mvn install} would. */
public final class PackagedJars {
  private static final List<String> ENGINE =
      List.of(
          "",
          "annotations",
          "generator",
          "checks",
          "checks/error-prone",
          "checks/audit",
          "ide-hints",
          "ide-hints/core");
  private static final Pattern ARTIFACT = Pattern.compile("(?m)^  <artifactId>(.*)</artifactId>");

  private PackagedJars() {}

  /** {@code plugins} are the folders of further modules. */
  public static void install(Project repository, String version, String... plugins) {
    for (String folder : Stream.concat(ENGINE.stream(), Stream.of(plugins)).toList()) {
      Project module = new Project(Manual.CHECKOUT.resolve(folder));
      String reduced = "dependency-reduced-pom.xml";
      String pom = module.read(Files.exists(module.path(reduced)) ? reduced : "pom.xml");
      String artifact = ARTIFACT.matcher(pom).results().findFirst().orElseThrow().group(1);
      String stem = "dev/spindle/%s/%s/%1$s-%2$s".formatted(artifact, version);
      repository.write(stem + ".pom", pom);
      if (!pom.contains("<packaging>pom</packaging>")) {
        try {
          repository.write(
              stem + ".jar",
              Files.readAllBytes(module.path("target/%s-%s.jar".formatted(artifact, version))));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }
}
