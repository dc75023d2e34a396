package dev.spindle.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedEntriesTest {
  private static final String MARKER = ServiceFileFormat.MARKER + "\n";

  private static String merged(String... files) {
    return new String(
        GeneratedEntries.merged(Stream.of(files).map(file -> file.getBytes(UTF_8)).toList()),
        UTF_8);
  }

  @Test
  void generatedEntriesComeFirstByPositionAndNoLineIsJoinedOrRepeated() {
    assertThat(
            merged(
                "p.Hand",
                "p.A\n" + MARKER + "p.Auto",
                "p.Z\n#position=1\n" + MARKER,
                "p.A\r\np.Hand\r\np.Zoë\r\n"))
        .isEqualTo(
            "p.Z\n#position=1\np.A\n"
                + MARKER
                + "p.Hand\np.Auto\n# Listed above: p.A\r\np.Zoë\r\n");
  }

  @Test
  void theLedgerGivesBackEachFile(@TempDir Path folder) {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceProvider public class A implements Cloneable {}",
                "@ServiceProvider(position = 2) public class B implements Cloneable {}");
    project.compile().assertClean();

    assertThat(
            GeneratedEntries.recordedIn(
                project.read("gen/" + GeneratedEntries.LEDGER).getBytes(UTF_8)))
        .containsOnlyKeys("java.lang.Cloneable")
        .extractingByKey("java.lang.Cloneable")
        .isEqualTo(project.read("out/META-INF/services/java.lang.Cloneable").getBytes(UTF_8));
  }
}
