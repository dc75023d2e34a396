package dev.spindle.hints.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.servicefiles.Listing;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test plays the build tool around a real generator. */
class ServiceFileMergeTest {
  private static final String FILE = "out/META-INF/services/java.lang.Cloneable";
  private static final String SOURCE = "resources/java.lang.Cloneable";
  private static final String A = "@ServiceProvider public class A implements Cloneable {}";
  private static final String GENERATED = "p.A\n" + ServiceFileFormat.MARKER + "\n";

  @TempDir Path folder;
  private Project project;
  private Instant start = Instant.EPOCH;

  @BeforeEach
  void createProject() {
    project = new Project(folder);
  }

  private ServiceFileMerge.Result merge(boolean justCompiled) throws IOException {
    Map<String, Path> handWritten = new HashMap<>();
    Listing.of(project.path("resources"))
        .forEach(file -> handWritten.put(file.getFileName().toString(), file));
    return merge(justCompiled, Optional.of(handWritten));
  }

  private ServiceFileMerge.Result merge(
      boolean justCompiled, Optional<Map<String, Path>> handWritten) throws IOException {
    return new ServiceFileMerge(
            new OutputLayout(folder, project.path("out"), List.of(project.path("gen")), start),
            new SourceFiles(
                List.of(project.path("src")),
                ServiceTraces.in(project.sources(), UTF_8).annotated(),
                UTF_8,
                handWritten),
            new BuildState(project.path("state")),
            justCompiled)
        .run();
  }

  private void copy(String handWritten) {
    project.write(SOURCE, handWritten).write(FILE, handWritten);
  }

  private void build() throws IOException {
    merge(false);
    project.compile().assertClean();
    assertThat(merge(true).warnings()).isEmpty();
    start = Instant.now().plusSeconds(60);
  }

  @Test
  void aCopyOverTheGeneratedEntriesIsMergedAndKeepsItsDateIfNothingIsNew() throws IOException {
    project.declare(A);
    build();
    copy("# ours\r\np.B");
    merge(false);
    assertThat(project.read(FILE)).isEqualTo(GENERATED + "# ours\r\np.B");

    FileTime time = Files.getLastModifiedTime(project.path(FILE));
    copy("# ours\r\np.B");
    assertThat(merge(false).needsCompilation()).isFalse();
    merge(true);
    assertThat(project.read(FILE)).isEqualTo(GENERATED + "# ours\r\np.B");
    assertThat(Files.getLastModifiedTime(project.path(FILE))).isEqualTo(time);
  }

  @Test
  void aHandWrittenFileThatIsNotCopiedIsFollowed() throws IOException {
    project.declare(A);
    copy("p.B\n");
    build();
    project.write(SOURCE, "p.C\n");
    merge(false);
    assertThat(project.read(FILE)).isEqualTo(GENERATED + "p.C\n");
    project.delete(SOURCE);
    merge(false, Optional.empty());
    assertThat(project.entries("java.lang.Cloneable")).containsExactly("p.A", "p.C");
    merge(false);
    assertThat(project.read(FILE)).isEqualTo(GENERATED);
  }

  @Test
  void aFilteredFileThatTheCompilerDeletesComesBackFiltered() throws IOException {
    project.declare(A).write(SOURCE, "${package}.B\n").write(FILE, "p.B\n");
    merge(false);
    project.delete("out", "gen").compile().assertClean();
    merge(true);
    assertThat(project.read(FILE)).isEqualTo(GENERATED + "p.B\n");
  }

  @Test
  void anEntryGoesWithItsSourceOrItsAnnotation() throws IOException {
    project.declare(A, "@ServiceProvider public enum B implements Cloneable { ONE }");
    build();
    project.delete("src/p/B.java");
    merge(false);
    assertThat(project.read(FILE)).isEqualTo(GENERATED);
    project.write("src/p/A.java", "package p; public class A implements Cloneable {}");
    merge(false);
    assertThat(project.path("out/META-INF")).doesNotExist();
    assertThat(FileHistory.removedIn(new BuildState(project.path("state"))))
        .containsExactly("java.lang.Cloneable");
    assertThat(project.path("out/p/A.class")).exists();
  }

  @Test
  void entriesOutliveTheLedgerAndStillGoWithTheirSource() throws IOException {
    project.declare(A, "@ServiceProvider(position = 1) public enum B implements Cloneable { ONE }");
    build();
    String both = project.read(FILE);
    project.delete("gen");
    merge(true);
    copy("p.C\n");
    merge(false);
    assertThat(project.read(FILE)).isEqualTo(both + "p.C\n");
    project.delete("src/p/B.java");
    merge(false);
    assertThat(project.read(FILE)).isEqualTo(GENERATED + "p.C\n");
  }

  @Test
  void anEntryThatTheCompilerHasDroppedStaysAway() throws IOException {
    project.declare(A);
    build();
    merge(false);
    project
        .declare("public class A implements Cloneable {}")
        .delete("out", "gen")
        .compile()
        .assertClean();
    merge(true);
    merge(false);
    assertThat(project.path(FILE)).doesNotExist();
  }

  @Test
  void anotherProcessorsEntryStaysOrAsksForACompilation() throws IOException {
    project.declare(A);
    copy("p.B\n");
    build();
    project.write(FILE, GENERATED + "p.Auto\np.B\n");
    merge(true);
    project.delete(SOURCE);
    assertThat(merge(false).needsCompilation()).isFalse();
    assertThat(project.read(FILE)).isEqualTo(GENERATED + "p.Auto\n");
    copy("p.C\n");
    assertThat(merge(false).needsCompilation()).isTrue();
    assertThat(merge(false).needsCompilation()).as("until a compiler has run").isTrue();
    merge(true);
    assertThat(merge(false).needsCompilation()).isFalse();
  }

  @Test
  void aFileThatNeverHadGeneratedEntriesIsOnlyRead() throws IOException {
    // As if unpacked from a jar that Spindle built.
    project.processors("").source("package p; class Plain {}").write(FILE, GENERATED);
    build();
    assertThat(merge(false).warnings()).isEmpty();
    assertThat(project.read(FILE)).isEqualTo(GENERATED);
  }

  @Test
  void aStaleCopyOrClassIsReportedAndLeft() throws IOException {
    project.source("package p; public class B implements Cloneable {}");
    copy("p.B\n");
    build();
    project.delete("src/p/B.java");
    assertThat(merge(false).warnings()).singleElement().asString().contains("B.class is stale");
    project.write(SOURCE, "p.C\n");
    assertThat(merge(false).warnings()).singleElement().asString().contains("dated too early");
    project.delete(SOURCE);
    for (int build = 0; build < 2; build++) {
      assertThat(merge(false).warnings())
          .singleElement()
          .asString()
          .contains("Cloneable is stale: its source is gone");
    }
    assertThat(project.read(FILE)).isEqualTo("p.B\n");
    copy("p.C\n");
    assertThat(merge(false).warnings()).isEmpty();
  }

  @Test
  void nothingIsWrittenThroughALink() throws IOException {
    project.declare(A);
    build();
    project.write(SOURCE, "p.B\n").delete(FILE);
    Files.createSymbolicLink(project.path(FILE), project.path(SOURCE));
    merge(false);
    assertThat(project.read(FILE)).isEqualTo(GENERATED + "p.B\n");

    project.delete("out/META-INF/services");
    Files.createSymbolicLink(project.path("out/META-INF/services"), project.path("resources"));
    assertThat(merge(false).warnings()).singleElement().asString().contains("behind a link");
    project.compile().assertFailed().assertSays("services is a link");
    assertThat(project.snapshot("resources")).isEqualTo(Map.of("java.lang.Cloneable", "p.B\n"));
  }

  @Test
  void regenerationDeletesOnlyWhatSpindleGenerated() throws IOException {
    project
        .declare("@ServiceDefinition public interface Codec {}", "class CodecLoaderTool {}")
        .compile()
        .assertClean();
    project
        .write("gen/p/Mapper.java", "// Generated by another tool")
        .write("out/p/Mapper.class", "");
    regenerate(project.path("target"), "first");
    assertThat(project.path("gen/p/CodecLoader.java")).as("outside the build folder").exists();

    regenerate(folder, "first");
    assertThat(project.path("gen/p/CodecLoader.java")).as("with the same inputs").exists();

    regenerate(folder, "second");
    assertThat(Files.getLastModifiedTime(project.path("out/p/Codec.class")))
        .isLessThan(Files.getLastModifiedTime(project.path("src/p/Codec.java")));
    assertThat(project.snapshot("gen")).containsOnlyKeys("p/Mapper.java");
    assertThat(project.snapshot("out"))
        .containsOnlyKeys("p/Codec.class", "p/CodecLoaderTool.class", "p/Mapper.class");
  }

  private void regenerate(Path buildFolder, String inputs) throws IOException {
    Regeneration.Execution execution =
        new Regeneration.Execution(
            project.path("out"),
            project.path("gen"),
            Map.of(project.path("src/p/Codec.java"), project.path("out/p/Codec.class")));
    new Regeneration(
            new OutputLayout(buildFolder, project.path("out"), List.of(), start),
            new BuildState(project.path("generator")))
        .run(List.of(execution), inputs, false, false);
  }

  @Test
  void anEntryThatAnotherProcessorTakesOverStays() throws IOException {
    project.declare(A);
    build();
    project.write("src/p/A.java", "package p; public class A implements Cloneable {}");
    merge(false);
    project.write(FILE, "p.A\n");
    merge(true);
    merge(false);
    assertThat(project.read(FILE)).isEqualTo("p.A\n");
  }

  @Test
  void anEntryComesBackOnlyWithItsClass() throws IOException {
    project.declare(A);
    build();
    project.delete("out");
    merge(false);
    assertThat(project.path(FILE)).doesNotExist();
  }

  @Test
  void whatALaterStepMakesOfTheHandWrittenPartStays() throws IOException {
    project.declare(A);
    copy("p.TOKEN\n");
    build();
    project.edit(FILE, "TOKEN", "B");
    merge(false);
    merge(true);
    assertThat(project.read(FILE)).isEqualTo(GENERATED + "p.B\n");
  }

  @Test
  void theLedgersCopyAmongTheClassesGoes() throws IOException {
    project.declare(A);
    build();
    project.write("out/" + GeneratedEntries.LEDGER, project.read("gen/" + GeneratedEntries.LEDGER));
    merge(false);
    assertThat(project.path("out/META-INF/spindle")).doesNotExist();
    assertThat(project.path("gen/" + GeneratedEntries.LEDGER)).exists();
  }
}
