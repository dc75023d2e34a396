package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.data.ExecutionDataStore;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other tools pass over what Spindle generates. */
class GeneratedMarkIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"OLDEST, 8", "OLDEST, 17", "NEWEST, 17"})
  void errorProneAndJaCoCo(Toolchain toolchain, String release) throws IOException {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceDefinition(batch = true, mutability = Mutability.BASIC) public interface Foo { @ServiceSorter default int rank() { return 0; } }",
                "public class Api { @ServiceDefinition public interface One {} }",
                "@ServiceProvider public enum Kinds implements Foo { A }");
    boolean modular = !release.equals("8");
    if (modular) {
      project.source(
          "module m { requires static dev.spindle; uses p.Foo; uses p.FooBatch; uses p.Api.One; provides p.Foo with p.Kinds_A_FooProvider; }");
    }
    String[] options = {
      "--release",
      release,
      "-Xmaxwarns",
      "9999",
      modular ? "-p" : "-cp",
      Toolchain.ANNOTATIONS.toString()
    };
    String all = "-XepAllDisabledChecksAsWarnings";
    toolchain
        .compile(project, List.of(), all, options)
        .assertSucceeded()
        .assertSays("FooLoader.java:");
    toolchain
        .compile(
            project.delete("out", "gen"),
            List.of(),
            all + " -XepDisableWarningsInGeneratedCode",
            options)
        .assertSucceeded()
        .assertNeverSays(File.separator + "gen" + File.separator);

    CoverageBuilder coverage = new CoverageBuilder();
    new Analyzer(new ExecutionDataStore(), coverage).analyzeAll(project.path("out").toFile());
    assertThat(
            coverage.getClasses().stream()
                .filter(type -> type.getInstructionCounter().getTotalCount() > 0)
                .map(type -> type.getName()))
        .containsExactlyInAnyOrder("p/Foo", "p/Api", "p/Kinds");
  }
}
