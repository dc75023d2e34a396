package dev.spindle.hints.server;

import static dev.spindle.hints.testing.RecordingBuild.compile;
import static dev.spindle.hints.testing.RecordingBuild.faultyProject;
import static dev.spindle.hints.testing.RecordingBuild.recordIn;
import static dev.spindle.hints.testing.RecordingBuild.report;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spindle.hints.testing.Editor;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The editor's diagnostics against the report of the build that left the record. */
class SameAsBuildTest extends Served {
  private static final String SERVICE = "package p; public interface S {}";
  private static final String PROVIDER =
      "package p; @dev.spindle.ServiceProvider public class A implements S {}";

  private void assertBothShow(Project project, String... checks) throws IOException {
    List<String> built =
        report(project).run().getResults().stream()
            .map(
                result ->
                    result.getLevel().value().charAt(0)
                        + " "
                        + result.getRuleId()
                        + " "
                        + result.getMessage().getText())
            .toList();
    assertThat(built).extracting(line -> line.split(" ", -1)[1]).containsExactlyInAnyOrder(checks);

    Set<String> shown = new HashSet<>();
    try (Editor editor =
        connect(project)
            .initialize(Map.of("initializationOptions", Map.of("trustWorkspace", true)))) {
      String file = project.path("").relativize(project.sources().get(0)).toString();
      editor.open(file);
      editor.actions(file, "quickfix");
      for (JsonNode published : editor.received("textDocument/publishDiagnostics")) {
        for (JsonNode it : published.at("/params/diagnostics")) {
          shown.add(
              "ewn".charAt(it.get("severity").asInt() - 1)
                  + " "
                  + it.get("code").asText()
                  + " "
                  + it.get("message").asText());
        }
      }
    }
    assertThat(shown).containsExactlyInAnyOrderElementsOf(built);
  }

  @Test
  void excludedPathsAreThoseOfTheUsersFiles() throws IOException {
    Project project = faultyProject(folder.toRealPath());
    compile(
        project, "-XepExcludedPaths:" + project.path("src") + "/(hashes/Sha256|module-info).java");
    assertBothShow(project, "ClassPathMismatch", "SingleFallbackNotExpected");
  }

  @Test
  void aPatternThatOnlyTheCopyMatchesExcludesNothing() throws IOException {
    Project project = faultyProject(folder);
    compile(project, "-XepAllErrorsAsWarnings -XepExcludedPaths:.*/(build[0-9]+|sources)/.*");
    assertBothShow(
        project,
        "ClassPathMismatch",
        "SingleFallbackNotExpected",
        "ServiceIdPattern",
        "ModuleMissingUses",
        "ModulePathMismatch");
  }

  @Test
  void aRecordThatNamesAFileOfFlagsObeysIt() throws IOException {
    String flags = "-XepDisableAllChecks\n  -Xep:ServiceIdPattern:WARN\n";
    Project project = faultyProject(folder).write("config/flags", flags);
    compile(project, flags.replaceAll("\\s+", " "));
    String record = recordIn(project);
    project.write(
        record,
        project
            .read(record)
            .replaceFirst("(?s)\"errorProne\": \\[.*?]", "\"errorProne\": [\"@config/flags\"]"));
    assertBothShow(project, "ServiceIdPattern");
  }

  @Test
  void aProviderForOneReleaseOfAMultiReleaseJar() throws IOException {
    Project project = new Project(folder).source(SERVICE);
    project.compile().assertSucceeded();
    project.delete("src").source(PROVIDER);
    compile(project, "", "-d", project.folder("out/META-INF/versions/17"));
    assertBothShow(project, "ServiceProviderUnregistered");
  }

  @Test
  void serviceFilesThatAreMisspeltOrMisplaced() throws IOException {
    Project project =
        new Project(folder)
            .write("src/main/java/p/S.java", SERVICE)
            .write("src/main/java/p/A.java", "package p; public class A implements S {}")
            .write("src/main/resources/META-INF/services/p.S", "p.a\n")
            .write("src/main/resources/META-INF/service/p.S", "p.A\n");
    compile(project.copy(project.path("src/main/resources"), "out"), "");
    assertBothShow(project, "ServiceFileEntry", "ServiceFileName");
  }
}
