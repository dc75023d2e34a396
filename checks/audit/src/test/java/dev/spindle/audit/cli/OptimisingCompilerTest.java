package dev.spindle.audit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case has a JVM of its own, since a directive lasts. */
class OptimisingCompilerTest {
  @TempDir Path folder;

  static final class Probe {
    private Probe() {}

    public static void main(String[] args) {
      System.out.print(OptimisingCompiler.switchOff());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-Xmx64m, true",
    "-XX:-TieredCompilation, false",
    "--limit-modules=java.base, false",
    "-Djava.io.tmpdir=absent, false"
  })
  void isSwitchedOffWhereItCanBeAndLeavesNoTrace(String option, String taken) throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("with space"));
    String classPath =
        Project.join(
            List.of(
                Project.locationOf(Probe.class.getName()),
                Project.locationOf(Main.class.getName())));
    assertThat(
            Command.java(
                    folder,
                    "-Djava.io.tmpdir=" + temporary,
                    option,
                    "-cp",
                    classPath,
                    Probe.class.getName())
                .assertSucceeded()
                .output())
        .isEqualTo(taken);
    assertThat(temporary).isEmptyDirectory();
  }
}
