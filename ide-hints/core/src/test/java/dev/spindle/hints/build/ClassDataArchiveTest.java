package dev.spindle.hints.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Starts a small program as a build starts its worker, and asks the JVM where its class is from.
 */
class ClassDataArchiveTest {
  private static final String SHARED = "p.Main source: shared objects file";

  @TempDir Path folder;
  private Project project;
  private Path jar;

  @BeforeEach
  void packAProgram() {
    project = new Project(folder).processors("");
    pack("first");
  }

  private void pack(String word) {
    project
        .source(
            "package p; class Main { public static void main(String[] a) { System.out.println(\"Ran %s\"); } }"
                .formatted(word))
        .compile()
        .assertSucceeded();
    jar = project.jar();
  }

  private List<String> command() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", jar.toString());
  }

  private Optional<ClassDataArchive> archiveWith(String... options) {
    return ClassDataArchive.of(project.path("home"), command(), List.of(options), List.of(jar));
  }

  private Build start(boolean checks) throws InterruptedException {
    ClassDataArchive archive = archiveWith().orElseThrow();
    List<String> command = new ArrayList<>(command());
    command.addAll(archive.begin());
    command.addAll(List.of("-Xlog:class+load", "p.Main"));
    Build run = Command.run(folder, Map.of(), command).assertSucceeded();
    archive.end(checks);
    return run;
  }

  private Path madeArchive() throws InterruptedException {
    start(true).assertNeverSays(SHARED);
    start(true).assertNeverSays(SHARED);
    assertThat(project.snapshot("home/class-data")).hasSize(1);
    return project
        .path("home/class-data")
        .resolve(project.snapshot("home/class-data").keySet().iterator().next());
  }

  @Test
  void theThirdStartSharesUntilAJarChanges() throws InterruptedException {
    madeArchive();
    start(true).assertSays(SHARED, "Ran first");
    pack("the second");
    start(true).assertSays("Ran the second").assertNeverSays(SHARED);
  }

  @Test
  void aDamagedArchiveIsPassedOver() throws IOException, InterruptedException {
    Path archive = madeArchive();
    byte[] bytes = Files.readAllBytes(archive);
    for (int at = bytes.length / 100; at < bytes.length; at += 1000) {
      bytes[at] ^= 0x55;
    }
    Files.delete(archive);
    Files.write(archive, bytes);
    start(true).assertSays("Ran first").assertNeverSays(SHARED);
  }

  @Test
  void anArchiveThatWasCutShortIsMadeAgain() throws IOException, InterruptedException {
    Path archive = madeArchive();
    byte[] bytes = Files.readAllBytes(archive);
    Files.delete(archive);
    Files.write(archive, Arrays.copyOf(bytes, bytes.length / 2));
    start(true).assertSays("Ran first").assertNeverSays(SHARED);
    start(true);
    start(true).assertSays("Ran first", SHARED);
  }

  @Test
  void aWorkerThatCheckedNothingLeavesNothing() throws InterruptedException {
    start(false);
    assertThat(project.snapshot("home")).isEmpty();
  }

  @Test
  void aHomeThatCannotBeWrittenIsNoObstacle() throws InterruptedException {
    project.write("home", "a file");
    start(true).assertSays("Ran first");
    assertThat(project.read("home")).isEqualTo("a file");
  }

  @Test
  void onlyItsOwnOldFilesAreDeleted() throws InterruptedException {
    for (int old = 0; old < 20; old++) {
      project.write("home/class-data/" + old + ".jsa", "old");
      assertThat(project.path("home/class-data/" + old + ".jsa").toFile().setLastModified(old))
          .isTrue();
    }
    project.write("home/class-data/notes.txt", "mine");
    start(true);
    assertThat(project.snapshot("home/class-data"))
        .hasSize(9)
        .containsKeys("notes.txt", "19.jsa")
        .doesNotContainKey("0.jsa");
  }

  @Test
  void theUsersOwnChoiceStands() {
    assertThat(archiveWith("-Xshare:off")).isEmpty();
    assertThat(archiveWith("-javaagent:profiler.jar")).isEmpty();
    assertThat(archiveWith("-Xmx1g")).isPresent();
  }
}
