package dev.spindle.hints.plugin;

import static dev.spindle.hints.testing.RecordingBuild.argumentsFor;
import static dev.spindle.hints.testing.RecordingBuild.compile;
import static dev.spindle.hints.testing.RecordingBuild.report;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A report must not pass for that of all sources if it is not. */
class PartialRunTest {
  private static final String SOUND = "package p; class Mid {}";

  @TempDir Path folder;

  private Project project(String mid) {
    return new Project(folder)
        .source(
            "package p; import dev.spindle.*; @ServiceDefinition public interface Api { @ServiceId(pattern = ServiceId.FLAT_CASE) String id(); }",
            mid,
            "package p; @dev.spindle.ServiceProvider public class Zed implements Api { @Override public String id() { return \"Z\"; } }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class Mid { int a() {} } | -g",
        "class Mid { java.util.List a; } | -Werror",
        "class Mid { private int a; } | -Werror",
        "class Mid { Missing a; } | -g",
        "class Mid { int a = \"\"; } | -g",
        "class Mid { | -g"
      })
  void filesAfterAnErrorOfJavacsAreUnchecked(String mid, String option) {
    Project project = project("package p; " + mid);
    compile(project, "", "-Xlint:rawtypes", option).assertFailed();

    assertThat(report(project).summary()).isEmpty();
    assertThat(report(project).obstacles())
        .singleElement()
        .asString()
        .containsAnyOf("src/p/Zed.java", "No check ran");
  }

  @Test
  void errorsOfErrorProneAndExcludedFilesLeaveItWhole() {
    Project project =
        project("package p; class Mid { void a() { new RuntimeException(); } }")
            .source("package q; class Left {}")
            .write("src/p/package-info.java", "package p;")
            .write("src/p/Empty.java", "");
    compile(project, "-XepExcludedPaths:.*/q/.*")
        .assertFindings("DeadException", "ServiceIdPattern");

    assertThat(report(project).summary()).hasSize(1);
    assertThat(report(project).obstacles()).isEmpty();
  }

  @Test
  void oneCheckAloneLeavesItWhole() {
    Project project = project(SOUND);
    compile(project, "-XepDisableAllChecks -Xep:ServiceIdPattern")
        .assertFindings("ServiceIdPattern");
    assertThat(report(project).obstacles()).isEmpty();
  }

  @Test
  void aPartialRebuildNamesWhatItLeftOut() {
    Project project = project(SOUND);
    compile(project, "-XepAllErrorsAsWarnings").assertSucceeded();
    project.source("package p; class NeverBuilt {}");
    compile(project, List.of(project.path("src/p/Mid.java")), argumentsFor(project), "")
        .assertSucceeded();

    assertThat(report(project).obstacles())
        .singleElement()
        .asString()
        .endsWith("Not checked: src/p/Api.java, src/p/Zed.java");
  }

  @Test
  void aPatchRunIsNotAWholeOne() {
    Project project = project(SOUND);
    compile(project, "-XepPatchChecks:ServiceIdPattern -XepPatchLocation:IN_PLACE");
    assertThat(report(project).obstacles()).singleElement().asString().contains("applying fixes");
  }
}
