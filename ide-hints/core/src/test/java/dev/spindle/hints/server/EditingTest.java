package dev.spindle.hints.server;

import static dev.spindle.hints.testing.RecordingBuild.MD5;
import static dev.spindle.hints.testing.RecordingBuild.MODULE;
import static dev.spindle.hints.testing.RecordingBuild.SHA;
import static dev.spindle.hints.testing.RecordingBuild.compile;
import static dev.spindle.hints.testing.RecordingBuild.faultyProject;
import static dev.spindle.hints.testing.RecordingBuild.generator;
import static dev.spindle.hints.testing.RecordingBuild.recordIn;
import static dev.spindle.hints.testing.RecordingBuild.recordedProject;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spindle.hints.testing.Editor;
import dev.spindle.servicefiles.Listing;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EditingTest extends Served {
  private static final String SERVICE = "src/hashes/HashAlgorithm.java";

  @Test
  void followsTypingInThisFileAndInOthers() throws Exception {
    try (Editor editor = edit(recordedProject(folder))) {
      editor.open(SHA);
      editor.expect(SHA, "ServiceIdPattern", "ModulePathMismatch");

      for (int i = 0; i < 30; i++) {
        editor.type(SHA, "sha_", "sha_x");
      }
      editor.type(SHA, "sha_" + "x".repeat(30) + "256", "MD5");
      editor.expect(SHA, "ServiceIdDuplicate", "ModulePathMismatch");
      assertThat(editor.published(SHA)).hasSizeLessThan(10);

      editor.open(SERVICE);
      editor.type(SERVICE, "SCREAMING_KEBAB_CASE", "KEBAB_CASE");
      editor.expect(MD5, "ClassPathMismatch", "ServiceIdPattern");
      editor.close(SERVICE);
      editor.expect(MD5, "ClassPathMismatch");

      editor.type(SHA, "@ServiceProvider\n", "");
      editor.expect(SHA, "ForgottenProvider");
      editor.expect(MODULE, "ModuleMissingUses");
    }
  }

  @Test
  void survivesHalfTypedCodeDeletedFilesAndMalformedMessages() throws Exception {
    Project project = recordedProject(folder);
    try (Editor editor = edit(project)) {
      editor.open(SHA);
      editor.open(MD5);
      editor.expect(SHA, "ServiceIdPattern", "ModulePathMismatch");
      String whole = project.read(SHA);

      for (int length = 0; length < whole.length() - 2; length += 23) {
        editor.change(SHA, whole.substring(0, length));
        editor.expect(SHA);
        editor.expect(MD5, "ClassPathMismatch");
      }
      editor.change(SHA, whole.replace("MessageDigest.getInstance", "Missing.call"));
      editor.expect(SHA, "ServiceIdPattern", "ModulePathMismatch");
      editor.change(SHA, whole.replace("implements HashAlgorithm", "implements HashAlgo"));
      editor.expect(SHA);

      editor.send("{not json");
      editor.send("[]");
      editor.sendRaw("No-Length: here\r\n\r\n");
      editor.tell("textDocument/didOpen", Map.of());
      editor.tell("textDocument/didChange", Map.of("textDocument", 7));
      editor.tell(
          "textDocument/didOpen",
          Map.of(
              "textDocument",
              Map.of("uri", "untitled:1", "languageId", "java", "version", 1, "text", "")));
      assertThat(editor.request("no/such", Map.of()).has("error")).isTrue();
      assertThat(editor.request("textDocument/codeAction", Map.of()).has("error")).isTrue();

      editor.close(SHA);
      editor.expect(MODULE, "ModuleMissingUses", "ModulePathMismatch");
      project.delete(SHA);
      editor.expect(MODULE, "ModuleMissingUses");
      editor.expect(SHA);
    }
  }

  @Test
  void saysWhatToRunAndThenFollowsEachRecord() throws Exception {
    Project project = faultyProject(folder);
    try (Editor editor = edit(project)) {
      editor.open(SHA);
      editor.expectMessage("-Xplugin:\"SpindleHints dir=");

      compile(project, "").assertFailed();
      editor.expect(SHA, "ServiceIdPattern", "ModulePathMismatch");
      compile(project, "-Xep:ServiceIdPattern:OFF -Xep:DeadException:OFF").assertFailed();
      editor.expect(SHA, "ModulePathMismatch");

      String record = recordIn(project);
      project.edit(record, "\"format\": 1", "\"format\": 2");
      editor.expectMessage("written by a newer Spindle");
    }
  }

  @Test
  void holdsNoJarOfTheBuildOpen() throws Exception {
    Path descriptors = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(descriptors), "Only Linux lists open files so");
    Project project = faultyProject(folder);
    Path library = new Project(folder.resolve("lib")).write("out/a.txt", "").jar();
    Path processors = new Project(folder.resolve("processors")).copy(unpacked(), "out").jar();
    compile(
            project,
            "",
            "-processorpath",
            Project.join(List.of(processors, generator().get(1))),
            "-classpath",
            library.toString())
        .assertFailed();

    try (Editor editor = edit(project)) {
      editor.open(SHA);
      editor.expect(SHA, "ServiceIdPattern", "ModulePathMismatch");
      List<Path> open = Listing.of(descriptors).stream().map(Uris::real).toList();
      assertThat(open)
          .anyMatch(file -> file.startsWith(Uris.real(temporary)) && file.endsWith("out.jar"));
      assertThat(open).noneMatch(file -> file.startsWith(Uris.real(folder)));
    }
  }

  /** The generator's classes, whether Maven has given them as a folder or as a jar. */
  private Path unpacked() throws IOException {
    Path generator = generator().get(0);
    if (Files.isDirectory(generator)) {
      return generator;
    }
    Project copy = new Project(folder.resolve("unpacked"));
    try (FileSystem jar = FileSystems.newFileSystem(generator);
        Stream<Path> files = Files.walk(jar.getPath("/"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        copy.write(file.toString().substring(1), Files.readAllBytes(file));
      }
    }
    return copy.path("");
  }

  @Test
  void theFixOfAForgottenProviderCreatesItsFileInAnEditorThatCan() throws Exception {
    Project project =
        new Project(folder)
            .declare(
                "public interface Foo {}",
                "public class A implements Foo {}",
                "class Use { Object all = ServiceLoader.load(Foo.class); }");
    compile(project, "").assertSucceeded();
    String title = "List p.A in META-INF/services/p.Foo";
    try (Editor editor = edit(project)) {
      editor.open("src/p/A.java");
      editor.expect("src/p/A.java", "ForgottenProvider");
      assertThat(editor.actions("src/p/A.java", "quickfix")).doesNotContainKey(title);
    }
    Map<String, Object> capabilities = new HashMap<>(Editor.CAPABILITIES);
    capabilities.put(
        "workspace",
        Map.of(
            "workspaceEdit",
            Map.of("documentChanges", true, "resourceOperations", List.of("create"))));
    try (Editor editor = connect(project).initialize(Map.of("capabilities", capabilities))) {
      editor.open("src/p/A.java");
      editor.expect("src/p/A.java", "ForgottenProvider");
      JsonNode changes =
          editor.actions("src/p/A.java", "quickfix").get(title).at("/edit/documentChanges");
      assertThat(changes.at("/0/kind").asText()).isEqualTo("create");
      assertThat(changes.at("/0/uri").asText())
          .isEqualTo(editor.uri("src/META-INF/services/p.Foo"));
      assertThat(changes.at("/1/edits/0/newText").asText()).isEqualTo("p.A\n");
      assertThat(editor.actions("src/p/A.java", "source.fixAll")).isEmpty();
    }
  }
}
