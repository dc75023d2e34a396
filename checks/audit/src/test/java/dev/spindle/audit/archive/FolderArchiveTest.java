package dev.spindle.audit.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderArchiveTest {
  @TempDir Path folder;

  @Test
  void overlaysCountAsOneFolderAndKeepTheirPlaces() {
    Project project =
        new Project(folder)
            .write("build/classes/main/only.txt", "")
            .write("build/classes/main/both.txt", "")
            .write("build/resources/both.txt", "");

    try (Archive archive =
        Archive.open(
            project.path("build/classes/main"), List.of(project.path("build/resources")))) {
      assertThat(archive.names()).containsExactly("both.txt", "only.txt");
      assertThat(archive.place("only.txt").file())
          .isEqualTo(project.path("build/classes/main/only.txt"));
      assertThat(archive.place("both.txt").file())
          .isEqualTo(project.path("build/resources/both.txt"));
      assertThat(archive.place("").file()).isEqualTo(project.path("build"));
    }
  }
}
