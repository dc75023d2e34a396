package dev.spindle.hints.server;

import static dev.spindle.hints.testing.RecordingBuild.MD5;
import static dev.spindle.hints.testing.RecordingBuild.MODULE;
import static dev.spindle.hints.testing.RecordingBuild.SHA;
import static dev.spindle.hints.testing.RecordingBuild.compile;
import static dev.spindle.hints.testing.RecordingBuild.recordedProject;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spindle.hints.testing.Editor;
import dev.spindle.testing.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest extends Served {
  private static final String MEND_ID = "Change the id to \"SHA-256\"";
  private static final String ADD_PROVIDES = "Add to provides HashAlgorithm in module-info.java";

  private static int errorOf(Editor editor, String method) {
    return editor.request(method, Map.of("capabilities", Map.of())).at("/error/code").asInt();
  }

  private static Editor withFindings(Editor editor) {
    editor.open(SHA);
    editor.expect(SHA, "ServiceIdPattern", "ModulePathMismatch");
    return editor;
  }

  @Test
  void onlyServesBetweenInitializeAndShutdown() throws Exception {
    try (Editor editor = connect(recordedProject(folder))) {
      assertThat(errorOf(editor, "shutdown")).isEqualTo(-32002);
      assertThat(errorOf(editor, "no/such")).isEqualTo(-32002);
      editor.open(MD5);
      withFindings(editor.initialize(Map.of()));
      assertThat(editor.published(MD5))
          .as("a file that was opened too early")
          .noneMatch(it -> it.has("version"));
      assertThat(errorOf(editor, "initialize")).isEqualTo(-32600);

      assertThat(editor.request("shutdown", Map.of()).get("result").isNull()).isTrue();
      for (String method : List.of("shutdown", "initialize", "workspace/executeCommand")) {
        assertThat(errorOf(editor, method)).isEqualTo(-32600);
      }
      assertThat(editor.exit()).isZero();
    }
  }

  @Test
  void exitWithoutShutdownIsAFailure() throws Exception {
    try (Editor editor = connect(new Project(folder))) {
      assertThat(editor.exit()).isOne();
    }
  }

  @Test
  void editsCarryTheVersionThatTheyAreFor() throws Exception {
    Project project = recordedProject(folder);
    try (Editor editor = withFindings(edit(project))) {
      editor.type(SHA, "package", " package");
      Map<String, JsonNode> actions = editor.actions(SHA, "quickfix");
      assertThat(actions.get(MEND_ID).at("/edit/documentChanges/0/textDocument/version").asInt())
          .isEqualTo(2);
      assertThat(actions.get(MEND_ID).get("edit").has("changes")).isFalse();
      assertThat(actions.get(MEND_ID).get("isPreferred").asBoolean()).isTrue();
      assertThat(
              actions.get(ADD_PROVIDES).at("/edit/documentChanges/0/textDocument/version").isNull())
          .isTrue();

      editor.apply(SHA, "source.fixAll.spindle", "Apply all of Spindle's fixes for this file");
      editor.open(MODULE);
      editor.apply(MODULE, "source.fixAll", "Apply all of Spindle's fixes for this file");
      editor.expect(SHA);
      editor.saveAll();
    }
    compile(project, "").assertSucceeded();
  }

  @Test
  void anEditorGetsNothingThatItDidNotAnnounce() throws Exception {
    Project project = recordedProject(folder);
    Map<String, Object> literals =
        Map.of(
            "textDocument",
            Map.of("codeAction", Map.of("codeActionLiteralSupport", Editor.LITERALS)));
    try (Editor editor =
        withFindings(connect(project).initialize(Map.of("capabilities", literals)))) {
      JsonNode action = editor.actions(SHA, "quickfix").get(MEND_ID);
      assertThat(action.has("isPreferred")).isFalse();
      assertThat(action.get("edit").fieldNames()).toIterable().containsExactly("changes");
      assertThat(action.at("/edit/changes").get(editor.uri(SHA))).hasSize(1);
    }
    try (Editor editor =
        withFindings(connect(project).initialize(Map.of("capabilities", Map.of())))) {
      assertThat(editor.actions(SHA, "quickfix")).isEmpty();
    }
  }

  @Test
  void anEditorWithoutLiteralsGetsCommands() throws Exception {
    Map<String, Object> old =
        Map.of("capabilities", Map.of("workspace", Map.of("applyEdit", true)));
    try (Editor editor = withFindings(connect(recordedProject(folder)).initialize(old))) {
      JsonNode command = editor.actions(SHA, "quickfix").get(MEND_ID);
      assertThat(command.fieldNames())
          .toIterable()
          .containsExactlyInAnyOrder("title", "command", "arguments");

      int running = editor.ask("workspace/executeCommand", command);
      JsonNode edit = editor.awaitRequest("workspace/applyEdit");
      editor.applyEdit(edit.at("/params/edit"));
      editor.answer(edit, Map.of("applied", true));
      assertThat(editor.awaitAnswer(running).has("error")).isFalse();
      editor.expect(SHA, "ModulePathMismatch");

      assertThat(editor.request("workspace/executeCommand", command).at("/error/message").asText())
          .contains("has changed");
    }
  }

  @Test
  void aRemovedFolderLosesItsDiagnosticsUntilItIsBack() throws Exception {
    try (Editor editor = withFindings(edit(recordedProject(folder).write("pom.xml", "")))) {
      List<Object> root = List.of(Map.of("uri", editor.uri(""), "name", "root"));
      editor.tell(
          "workspace/didChangeWorkspaceFolders",
          Map.of("event", Map.of("added", List.of(), "removed", root)));
      editor.expect(SHA);
      editor.expect(MODULE);

      editor.tell(
          "workspace/didChangeWorkspaceFolders",
          Map.of("event", Map.of("added", root, "removed", List.of())));
      editor.expect(SHA, "ServiceIdPattern", "ModulePathMismatch");
    }
  }

  @Test
  void aClosedFileIsNamedThroughTheEditorsLink() throws Exception {
    recordedProject(folder.resolve("real"));
    Project linked =
        new Project(Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real")));
    try (Editor editor = withFindings(edit(linked))) {
      editor.expect(MODULE, "ModuleMissingUses", "ModulePathMismatch");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "file:///no/a[1]/A.java | /no/a[1]/A.java",
        "file:///no/a%5B1%5d/A.java | /no/a[1]/A.java",
        "file:///no/größe 🧵/A.java | /no/größe 🧵/A.java",
        "file:///no/gr%C3%B6ße/A.java | /no/größe/A.java",
        "file://localhost/no/A.java | /no/A.java",
        "FILE://LocalHost/no/A.java | /no/A.java",
        "file:/no/./b/../A.java | /no/A.java",
        "file:///no/100%/c#/a+b/{x}^$/p.A$B | /no/100%/c#/a+b/{x}^$/p.A$B",
        "file:///no/%2520 | /no/%20",
        "file://elsewhere/no/A.java |",
        "file:///no/%00 |",
        "untitled:1 |"
      })
  void readsTheUrisThatEditorsWrite(String uri, String path) {
    assertThat(Uris.pathOf(uri)).isEqualTo(Optional.ofNullable(path).map(Path::of));
  }
}
