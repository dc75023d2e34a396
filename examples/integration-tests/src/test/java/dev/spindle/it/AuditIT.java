package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.hints.testing.SarifReport;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The audit's packaged jar, as a process. */
class AuditIT {
  @TempDir Path folder;

  private Project faulty() {
    Project project =
        new Project(folder)
            .declare("public interface Codec {}")
            .write("out/META-INF/services/p.Codec", "# first\np.Gon\u00E9\n");
    project.compile().assertSucceeded();
    return project;
  }

  @ParameterizedTest
  @EnumSource
  void itsStatusTellsCleanFromFaultyFromUnreadable(Toolchain toolchain) {
    String audit = "LC_ALL=C java -jar '%s' check".formatted(Toolchain.input("spindle-audit-all"));
    new Maven(toolchain, faulty(), folder)
        .shell(
            "%s '%s' && echo first $?; %1$s out || echo second $?; %1$s absent.jar || echo third $?"
                .formatted(audit, Toolchain.input("spindle-audit-all")))
        .assertSays(
            "first 0",
            "second 1",
            "third 2",
            "out/META-INF/services/p.Codec:2: error: [ProviderMissing] There is no class \"p.Gon\u00E9\"");
  }

  @Test
  void itNeedsNothingButJavaBase() {
    Toolchain.OLDEST
        .run(
            faulty().write("out/notes.txt", "A resource"),
            "java",
            "--limit-modules",
            "java.base",
            "-jar",
            Toolchain.input("spindle-audit-all").toString(),
            "check",
            "out")
        .assertFindings("ProviderMissing");
  }

  @Test
  void itsSarifIsValidForAFolderAJarAndAFailure() {
    Project project = faulty();
    project.jar();

    assertThat(sarifOf(project, "out").getResults())
        .singleElement()
        .satisfies(
            result -> {
              var location = result.getLocations().get(0).getPhysicalLocation();
              assertThat(location.getArtifactLocation().getUri())
                  .isEqualTo("out/META-INF/services/p.Codec");
              assertThat(location.getRegion().getStartLine()).isEqualTo(2);
            });
    assertThat(
            sarifOf(project, "out.jar")
                .getResults()
                .get(0)
                .getLocations()
                .get(0)
                .getLogicalLocations())
        .extracting(location -> location.getFullyQualifiedName())
        .containsExactly("META-INF/services/p.Codec:2");
    assertThat(sarifOf(project, "absent.jar").getInvocations().get(0).getExecutionSuccessful())
        .isFalse();
  }

  private com.contrastsecurity.sarif.Run sarifOf(Project project, String path) {
    new Maven(Toolchain.OLDEST, project, folder)
        .shell(
            "java -jar '%s' check --format sarif %s > audit.sarif"
                .formatted(Toolchain.input("spindle-audit-all"), path))
        .assertFailed();
    return SarifReport.read(project.path("audit.sarif"), folder).run();
  }

  @Test
  void theLanguageServersJarHasKeptItsOwnProviders() {
    Toolchain.OLDEST
        .audit(new Project(folder), "check", Toolchain.input("spindle-ide-hints-all").toString())
        .assertClean();
  }
}
