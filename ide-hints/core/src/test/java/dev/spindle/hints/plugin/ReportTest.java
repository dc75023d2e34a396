package dev.spindle.hints.plugin;

import static dev.spindle.hints.testing.RecordingBuild.compile;
import static dev.spindle.hints.testing.RecordingBuild.faultyProject;
import static dev.spindle.hints.testing.RecordingBuild.report;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.hints.testing.SarifReport;
import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final String SERVICES = "src/main/resources/META-INF/services/";

  @TempDir Path folder;

  @Test
  void fingerprintsOutliveMovedLinesAndSilencedChecksAreAbsent() {
    Project project = faultyProject(folder.resolve("first"));
    compile(project, "").assertFailed();
    List<String> before = report(project).fingerprints();

    Project moved =
        faultyProject(folder.resolve("second"))
            .edit("src/hashes/Sha256.java", "package hashes;", "\n\npackage hashes;")
            .edit("src/module-info.java", "module hashes", "\n\nmodule hashes")
            .edit(
                "src/hashes/Md5.java",
                "public final",
                "@SuppressWarnings(\"ClassPathMismatch\") public final");
    compile(moved, "-Xep:SingleFallbackNotExpected:OFF").assertFailed();

    assertThat(before).hasSize(5).doesNotHaveDuplicates();
    assertThat(report(moved).fingerprints()).isEqualTo(before.subList(2, 5));
    assertThat(moved.read("hints/spindle.sarif"))
        .doesNotContain("\"SingleFallbackNotExpected\"", "\"ClassPathMismatch\"");
  }

  @Test
  void serviceFilesAreMendedInTheSourceTree() throws IOException {
    Project project =
        new Project(folder)
            .write(
                "src/main/java/p/A.java",
                "package p; public class A { public interface One {} public interface Two {} public interface Three {} public static class B implements One, Two, Three {} public static class C extends B {} }")
            .write(SERVICES + "p.A$One", "# 🧵\r\n\tp.A.B # nested\r\n")
            .write(SERVICES + "p.A$Two", "\uFEFFp.A$B\np.A$C,p.A$B\n")
            .write(SERVICES + "p.A$Three", "p.A$B\n".getBytes(StandardCharsets.UTF_16));
    project.copy(project.path("src/main/resources"), "out");
    compile(project, "").assertFailed();

    SarifReport report = report(project);
    assertThat(report.run().getResults()).hasSize(4);
    assertThat(report.run().getResults().get(0).getLocations().get(0).getPhysicalLocation())
        .satisfies(
            at ->
                assertThat(at.getArtifactLocation().getUri() + ":" + at.getRegion().getStartLine())
                    .isEqualTo(SERVICES + "p.A$One:2"));
    report.applyFixes();

    assertThat(project.snapshot(SERVICES).values()).contains("p.A$B\np.A$C\np.A$B\n", "p.A$B\n");
    assertThat(project.read(SERVICES + "p.A$One")).isEqualTo("# 🧵\r\n\tp.A$B # nested\r\n");
    compile(project.copy(project.path("src/main/resources"), "out"), "").assertClean();
  }

  @Test
  void aSyntaxErrorIsNotTakenForACleanBuild() {
    Project project = new Project(folder).source("class A {");
    compile(project, "").assertFailed();

    assertThat(report(project).run().getInvocations().get(0).getExecutionSuccessful()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "root=., dir is missing",
    "dri=x, \"dri=x\" is not an argument",
    "dir=src/A.java, src/A.java"
  })
  void aBadArgumentIsAnErrorAndNoCrash(String arguments, String cause) {
    Project project = new Project(folder).source("class A {}");
    Build build =
        compile(
            project, project.sources(), arguments.replace("=src", "=" + project.path("src")), "");

    assertThat(build.assertFailed().output())
        .contains("error: SpindleHints wrote no report", cause)
        .doesNotContain("\tat ");
  }

  @Test
  void aUsersPatternIsNeitherPlaceholderNorLink() {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceDefinition public interface Api { @ServiceId(pattern = \"[a-z]{3}[0-9](-x)?\") String id(); }",
                "@ServiceProvider public class A implements Api { @Override public String id() { return \"{0}\"; } }");
    compile(project, "").assertFailed();
    assertThat(report(project).run().getResults().get(0).getMessage().getText())
        .contains("\"{{0}}\"", "\\[a-z\\]{{3}}\\[0-9\\](-x)?");
  }

  @ParameterizedTest
  @CsvSource({"link, link", "link, real", "real, link"})
  void pathsAreRelativeThroughALink(String sources, String root) throws IOException {
    faultyProject(folder.resolve("real"));
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real"));
    Project project = new Project(folder.resolve(sources));
    List<Path> files =
        new Project(folder.resolve("real"))
            .sources().stream()
                .map(file -> project.path("").resolve(folder.resolve("real").relativize(file)))
                .toList();
    compile(project, files, "dir=" + project.path("hints") + " root=" + folder.resolve(root), "")
        .assertFailed();

    assertThat(report(project).summary())
        .hasSize(5)
        .allMatch(line -> line.split(" ", -1)[2].startsWith("src/"));
    assertThat(project.read("hints/spindle.sarif")).doesNotContain("file:");
  }
}
