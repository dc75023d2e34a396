package dev.spindle.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any change, a build without clean gives the jar and the findings of one with it. */
class PluginIncrementalIT extends UserBuild {
  private static final int STEPS = Integer.getInteger("steps", 8);

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 2)).map(n -> n + Long.getLong("firstSeed", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomChanges(long seed, @TempDir Path elsewhere) throws IOException {
    maven = seed % 2 == 0 ? maven.newest() : maven;
    RandomEdits edits = new RandomEdits(seed, project);
    for (int step = 0; step < STEPS; step++) {
      edits.change();
      Project clean = new Project(elsewhere.resolve("step" + step));
      for (String file : sources().keySet()) {
        clean.write(file, Files.readAllBytes(project.path(file)));
      }
      List<Object> expected = resultOf(maven.in(clean));
      assertThat(resultOf(maven))
          .as("seed %d, after %s", seed, edits.history())
          .isEqualTo(expected);
      if (step % 4 == 3) {
        assertThat(resultOf(maven))
            .as("seed %d, repeated after %s", seed, edits.history())
            .isEqualTo(expected);
      }
    }
  }

  private static List<Object> resultOf(Maven maven) {
    Project project = maven.project();
    Build build = maven.run("package");
    List<String> findings =
        build
            .output()
            .lines()
            .filter(line -> line.matches("\\[(ERROR|WARNING)] /.*"))
            .map(line -> line.replace(project.path("").toString(), ""))
            .sorted()
            .toList();
    if (!build.succeeded()) {
      assertThat(findings).as(build.output()).isNotEmpty();
      return List.of(findings);
    }
    Map<String, String> entries = new TreeMap<>();
    try (ZipFile jar = new ZipFile(project.path("target/user-1.jar").toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String content = new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1);
        if (!entry.getName().startsWith("META-INF/maven")) {
          entries.put(
              entry.getName(),
              entry.getName().endsWith(".class") ? String.valueOf(content.hashCode()) : content);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of(findings, entries);
  }

  @Test
  void aServiceFileAloneChanges() throws IOException {
    pom(
        Pom.withPlugin("user")
            .compiler("<useIncrementalCompilation>false</useIncrementalCompilation>"));
    declare(
        "public interface Foo {}",
        mainFor("Foo"),
        PROVIDER + "public class A implements Foo {}",
        "public class B implements Foo {}");
    maven.run("package").assertClean();
    for (String content : List.of("p.B\n", "# A comment\np.B\n")) {
      project.write(SERVICES + "p.Foo", content);
      maven.run("package").assertClean();
      maven.java("-cp", "target/user-1.jar", "p.Main").assertSays("[A, B]");
    }
    FileTime written = Files.getLastModifiedTime(project.path(SERVICES + "p.Foo"));
    for (String name : project.snapshot("target/classes/p").keySet()) {
      assertThat(Files.getLastModifiedTime(project.path("target/classes/p/" + name)))
          .isGreaterThan(written);
    }
    maven.run("compile").assertClean().assertSays("Nothing to compile");

    project.write(SERVICES + "p.Foo", "p.Typo\n");
    maven.run("compile").assertFailed().assertFindings("ServiceFileEntry");
    maven.run("compile").assertFailed().assertFindings("ServiceFileEntry");
  }

  @Test
  void aChangeInAnotherModule() {
    pom(Pom.withPlugin("parent").modules("api", "app"));
    project
        .write("api/pom.xml", Pom.module("api").text())
        .write("app/pom.xml", Pom.module("app").dependsOn("user:api:1").text());
    String definition =
        "@dev.spindle.ServiceDefinition public interface Codec { @dev.spindle.ServiceId(pattern = \"%s\") String id(); }";
    declareIn("api/src/main/java", "api", definition.formatted("[a-z]+"));
    declareIn(
        "app/src/main/java",
        "app",
        PROVIDER
            + "public class Gzip implements api.Codec { public String id() { return \"gzip\"; } }");
    maven.run("compile").assertClean();
    declareIn("api/src/main/java", "api", definition.formatted("[A-Z]+"));
    maven.run("compile").assertFailed().assertFindings("ServiceIdPattern");
  }
}
