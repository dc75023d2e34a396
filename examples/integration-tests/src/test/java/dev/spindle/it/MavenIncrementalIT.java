package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Maven builds, one after another and never with clean. */
class MavenIncrementalIT {
  private static final String SOURCES = "src/main/java/p/";
  private static final String RESOURCE = "src/main/resources/META-INF/services/p.Foo";

  @TempDir Path folder;
  private Maven maven;
  private Project project;

  @BeforeEach
  void create() {
    maven = Maven.withPackagedJars(Toolchain.OLDEST, folder);
    project = maven.project().write(SOURCES + "Foo.java", "package p; public interface Foo {}");
    write("A", "@dev.spindle.ServiceProvider");
    write("B", "@dev.spindle.ServiceProvider");
  }

  private void write(String name, String annotation) {
    project.write(
        SOURCES + name + ".java",
        "package p; %s public class %s implements Foo {}".formatted(annotation, name));
  }

  private Build assertBuildLists(String... entries) {
    Build build = maven.run("compile").assertSucceeded();
    assertThat(project.entriesOf("target/classes/META-INF/services/p.Foo"))
        .as(build.output())
        .containsExactly(entries);
    return build;
  }

  @Test
  void annotatedProvidersAlone() {
    assertBuildLists("p.A", "p.B");
    assertBuildLists("p.A", "p.B").assertSays("Nothing to compile");

    project.delete(SOURCES + "B.java");
    write("Renamed", "@dev.spindle.ServiceProvider");
    assertBuildLists("p.A", "p.Renamed");

    write("A", "");
    assertBuildLists("p.Renamed");

    project.delete(SOURCES + "Renamed.java");
    assertBuildLists();
  }

  @Tag("exhaustive")
  @Test
  void besideAHandWrittenFile() {
    write("M", "");
    write("N", "");
    project.write(RESOURCE, "p.M\n");
    assertBuildLists("p.A", "p.B", "p.M");

    project.write(RESOURCE, "p.N\np.M\n");
    assertBuildLists("p.A", "p.B", "p.N", "p.M");

    project.delete(SOURCES + "B.java");
    write("A", "");
    assertBuildLists("p.N", "p.M");

    project.delete(SOURCES + "N.java");
    maven
        .run("compile")
        .assertFailed()
        .assertSays("[ServiceFileEntry] " + RESOURCE + ":1: There is no class \"p.N\"");
  }

  @Tag("exhaustive")
  @Test
  void besideAutoService() {
    String path =
        "<groupId>com.google.auto.service</groupId><artifactId>auto-service</artifactId><version>1.1.1</version>";
    project
        .edit(
            "pom.xml",
            "</annotationProcessorPaths>",
            "<path>" + path + "</path></annotationProcessorPaths>")
        .edit("pom.xml", "</dependencies>", "<dependency>" + path + "</dependency></dependencies>");
    write("Auto", "@com.google.auto.service.AutoService(Foo.class)");
    assertBuildLists("p.A", "p.B", "p.Auto");

    project.delete(SOURCES + "B.java");
    assertBuildLists("p.A", "p.Auto");
  }
}
