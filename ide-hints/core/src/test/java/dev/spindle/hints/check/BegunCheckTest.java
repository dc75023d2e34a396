package dev.spindle.hints.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Message;
import dev.spindle.hints.testing.CheckedBuild;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A check that begins beside the build's compiler judges what that compiler has made. */
class BegunCheckTest {
  private final BuildCheck check = new BuildCheck();
  @TempDir Path folder;
  private Project project;
  private CheckedBuild build;

  @BeforeEach
  void listAProvider() {
    project =
        new Project(folder)
            .processors("")
            .source("package p; public interface Codec {}")
            .write("resources/META-INF/services/p.Codec", "p.Gzip\n");
    build = new CheckedBuild(project, List.of(), check::run);
  }

  private void begin() {
    check.begin(build.job(Job.Kind.BEGIN_CHECK), Runnable::run);
  }

  private List<String> findingsOnceCompiled() throws IOException {
    project.copy(project.path("resources"), "out").compile().assertSucceeded();
    return check.run(build.job(Job.Kind.CHECK)).messagesAndObstacles().stream()
        .map(Message::check)
        .toList();
  }

  @Test
  void nothingChangesMeanwhile() throws IOException {
    project.source("package p; public class Gzip {}");
    begin();
    assertThat(findingsOnceCompiled()).containsExactly("ServiceFileEntry");
  }

  @Test
  void aSourceIsEditedMeanwhile() throws IOException {
    project.source("package p; public class Gzip {}");
    begin();
    project.source("package p; public class Gzip implements Codec {}");
    assertThat(findingsOnceCompiled()).isEmpty();
  }

  @Test
  void aSourceIsAddedMeanwhile() throws IOException {
    begin();
    project.source("package p; public class Gzip implements Codec {}");
    assertThat(findingsOnceCompiled()).isEmpty();
  }

  @Test
  void theCompilerDeletesAStaleModuleMeanwhile() throws IOException {
    project
        .source(
            "module m {}",
            "package p; public class Gzip implements Codec { Object all() { return java.util.ServiceLoader.load(Codec.class); } }")
        .compile()
        .assertSucceeded();
    project.delete("src/module-info.java");
    begin();
    project.delete("out");
    assertThat(findingsOnceCompiled()).isEmpty();
  }

  @Test
  void theCompilerDeletesAStaleClassMeanwhile() throws IOException {
    project.source("package p; public class Gzip implements Codec {}").compile().assertSucceeded();
    project.delete("src/p/Gzip.java");
    begin();
    project.delete("out/p/Gzip.class");
    assertThat(findingsOnceCompiled()).containsExactly("ServiceFileEntry");
  }
}
