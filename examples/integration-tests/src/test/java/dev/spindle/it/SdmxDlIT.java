package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A library written for java-service-util, moved to Spindle by changing its imports. */
@Tag("exhaustive")
class SdmxDlIT {
  private static final Path LOMBOK = Toolchain.input("lombok");
  private static final String USES = "    uses Driver;";

  private static final List<Path> LIBRARIES =
      List.of(
          Toolchain.ANNOTATIONS,
          LOMBOK,
          Toolchain.input("java-design-annotation"),
          Toolchain.input("checker-qual"));
  private static final String PLUGIN =
      """
      package q;
      import sdmxdl.web.*;
      import sdmxdl.web.spi.*;
      public class Main {
        public static class Good implements Monitor {
          public String getMonitorId() { return "GOOD_ONE"; }
          public String getMonitorUriScheme() { return "good"; }
          public MonitorReport getReport(WebSource source, WebContext context) { return null; }
          public java.util.Collection<String> getMonitorProperties() { return null; }
        }
        public static class BadId extends Good { public String getMonitorId() { return "bad-one"; } }
        public static void main(String[] args) {
          SdmxWebManager manager = SdmxWebManager.ofServiceLoader();
          System.out.println(manager.getMonitors().stream().map(Monitor::getMonitorId).toList());
          System.out.println(manager.getRegistry().getClass().getSimpleName());
        }
      }
      """;

  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void unpack() {
    project = new Project(folder).write("lombok.config", "lombok.builder.className=Builder\n");
    Toolchain.unpack(
        Toolchain.input("sdmx-dl-api-sources"), project, "src", name -> name.endsWith(".java"));
    List<Path> loaders =
        project.sources().stream().filter(file -> file.toString().endsWith("Loader.java")).toList();
    assertThat(project.sources()).hasSize(80);
    assertThat(loaders).hasSize(9);
    loaders.forEach(loader -> project.delete(loader.toString()));
    for (Path file : project.sources()) {
      project.write(
          file.toString(), project.read(file.toString()).replace("nbbrd.service", "dev.spindle"));
    }
  }

  /**
   * Error Prone's own checks are off: they have things to say about this code, and Spindle's do
   * not.
   */
  private Build compile(Toolchain toolchain, String flags) {
    return toolchain.compile(
        project,
        List.of(LOMBOK),
        SpindleChecks.only() + " " + flags,
        "--module-path",
        Project.join(LIBRARIES));
  }

  @ParameterizedTest
  @EnumSource
  void compilesWithoutAFindingAndItsLoadersWork(Toolchain toolchain) {
    compile(toolchain, "").assertClean();

    Project plugin =
        new Project(folder.resolve("plugin"))
            .source(
                """
                module plugin {
                  requires sdmxdl.api;
                  provides sdmxdl.web.spi.Monitor with q.Main.Good, q.Main.BadId;
                }
                """,
                PLUGIN);
    String api = project.path("out").toString();
    toolchain.javac(plugin, List.of("--module-path", api)).assertSucceeded();

    assertThat(
            toolchain
                .run(plugin, "java", "-p", api + File.pathSeparator + "out", "-m", "plugin/q.Main")
                .output()
                .lines())
        .containsExactly("[GOOD_ONE]", "NoOpRegistry");
  }

  @Test
  void itsLoadersWorkUnderEcjToo() {
    project.delete("src/module-info.java").source(PLUGIN);
    Toolchain.OLDEST
        .run(
            project,
            "java",
            "-javaagent:" + LOMBOK + "=ECJ",
            "-cp",
            Toolchain.input("ecj").toString(),
            "org.eclipse.jdt.internal.compiler.batch.Main",
            "-17",
            "-nowarn",
            "-encoding",
            "UTF-8",
            "-cp",
            Project.join(LIBRARIES),
            // ecj ignores a processor path that precedes the class path.
            "-processorpath",
            Project.join(Toolchain.GENERATOR),
            "-d",
            project.folder("out"),
            "-s",
            project.folder("gen"),
            "src")
        .assertClean();
    project.write("out/META-INF/services/sdmxdl.web.spi.Monitor", "q.Main$Good\nq.Main$BadId\n");

    assertThat(Toolchain.OLDEST.run(project, "java", "-cp", "out", "q.Main").output().lines())
        .containsExactly("[GOOD_ONE]", "NoOpRegistry");
  }

  @ParameterizedTest
  @EnumSource
  void aRemovedUsesIsReportedAndRestored(Toolchain toolchain) {
    List<String> original = project.read("src/module-info.java").lines().toList();
    project.write(
        "src/module-info.java",
        project.read("src/module-info.java").replaceFirst(USES + "\r?\n", ""));

    compile(toolchain, "")
        .assertFailed()
        .assertFindings("ModuleMissingUses")
        .assertSays("uses sdmxdl.web.spi.Driver");
    compile(toolchain, "-XepPatchChecks:ModuleMissingUses -XepPatchLocation:IN_PLACE")
        .assertSucceeded();

    assertThat(project.read("src/module-info.java").lines())
        .contains(USES)
        .containsExactlyInAnyOrderElementsOf(original);
    compile(toolchain, "").assertClean();
  }
}
