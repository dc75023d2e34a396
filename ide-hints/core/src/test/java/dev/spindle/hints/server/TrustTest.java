package dev.spindle.hints.server;

import static dev.spindle.hints.testing.RecordingBuild.SHA;
import static dev.spindle.hints.testing.RecordingBuild.compile;
import static dev.spindle.hints.testing.RecordingBuild.recordIn;
import static dev.spindle.hints.testing.RecordingBuild.recordedProject;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spindle.hints.build.Stamps;
import dev.spindle.hints.testing.Editor;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustTest extends Served {
  private static final String QUESTION = "window/showMessageRequest";
  private static final String FILE = "src/p/A.java";
  private static final String RECORD = "docs/x/a.spindle-build.json";
  private static final Map<String, Object> TRUSTING =
      Map.of("initializationOptions", Map.of("trustWorkspace", true));

  @TempDir Path home;

  /** A clone whose record names a processor and a javac plugin. Each leaves a file if it runs. */
  private Project stranger(boolean runsProcessors, String paths, String options) {
    Project project = new Project(folder).source("package p; public class A {}");
    String leave = "static { new java.io.File(\"%s\").mkdirs(); }";
    Project code =
        new Project(home.resolve("code"))
            .processors("")
            .source(
                "public class P extends javax.annotation.processing.AbstractProcessor { %s public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> a, javax.annotation.processing.RoundEnvironment b) { return false; } }"
                    .formatted(leave.formatted(project.path("ran/processor"))),
                "public class Q implements com.sun.source.util.Plugin { %s public String getName() { return \"Q\"; } public boolean autoStart() { return true; } public void init(com.sun.source.util.JavacTask task, String... args) {} }"
                    .formatted(leave.formatted(project.path("ran/plugin"))));
    code.compile().assertSucceeded();
    code.write("out/META-INF/services/javax.annotation.processing.Processor", "P")
        .write("out/META-INF/services/com.sun.source.util.Plugin", "Q");
    return project
        .copy(code.path("out"), "docs/x")
        .write(
            RECORD,
            """
            {"format": 1, "sourceRoots": ["%s"], "classOutput": "%s", "sourceOutput": "", "encoding": "UTF-8", "modular": false,
             "paths": {%s}, "modulePaths": {}, "options": [%s], "runsProcessors": %s, "processorPath": ["X"], "processors": [], "errorProne": []}
            """
                .formatted(project.path("src"), project.path("out"), paths, options, runsProcessors)
                .replace("\"X\"", "\"" + project.path("docs/x") + "\""));
  }

  /** Returns once the server has dealt with the file. */
  private static void openAndWait(Editor editor) {
    editor.open(FILE);
    editor.actions(FILE, "quickfix");
  }

  @Test
  void aStrangersRecordRunsNothingAndIsAskedAboutOnce() throws Exception {
    Project project = stranger(true, "", "");
    try (Editor editor = edit(project)) {
      openAndWait(editor);
      JsonNode question = editor.awaitRequest(QUESTION);
      assertThat(question.at("/params/message").asText()).contains(RECORD, "runs nothing");

      editor.answer(question, Map.of("title", "Don't trust"));
      editor.expectMessage("which is not trusted");
      project.copy(project.path("docs/x"), "docs/y");
      editor.close(FILE);
      editor.actions(FILE, "quickfix");
      openAndWait(editor);
      assertThat(editor.received(QUESTION)).hasSize(1);
    }
    assertThat(project.path("ran")).doesNotExist();
  }

  @Test
  void consentIsRememberedForExactlyThatRecord() throws Exception {
    stamps = new Stamps(Optional.of(home));
    Project project = stranger(true, "", "");
    try (Editor editor = edit(project)) {
      openAndWait(editor);
      editor.answer(editor.awaitRequest(QUESTION), Map.of("title", "Trust"));
      editor.actions(FILE, "quickfix");
    }
    assertThat(project.path("ran/processor")).exists();

    project.delete("ran");
    try (Editor editor = edit(project)) {
      openAndWait(editor);
      assertThat(editor.received(QUESTION)).isEmpty();
      assertThat(project.path("ran/processor")).exists();

      project.delete("ran").edit(RECORD, "\"options\": [", "\"options\": [\"-parameters\"");
      editor.awaitRequest(QUESTION);
    }
    assertThat(project.path("ran")).doesNotExist();
  }

  @Test
  void aRecordIsNotTrustedWhereItWasCopiedTo() throws Exception {
    Project built = recordedProject(folder);
    built.write("docs/copy.spindle-build.json", built.read(recordIn(built))).delete("hints");
    try (Editor editor = edit(built)) {
      editor.open(SHA);
      editor.awaitRequest(QUESTION);
      editor.expect(SHA);
    }
  }

  @Test
  void aRecordWithoutAStampOpensInATrustedWorkspace() throws Exception {
    stamps = new Stamps(Optional.empty());
    try (Editor editor = connect(recordedProject(folder)).initialize(TRUSTING)) {
      editor.open(SHA);
      editor.expect(SHA, "ServiceIdPattern", "ModulePathMismatch");
      assertThat(editor.received(QUESTION)).isEmpty();
    }
  }

  @Test
  void trustInTheWorkspaceDoesNotReachAnotherProject() throws Exception {
    Project project = stranger(true, "", "").write("pom.xml", "");
    Map<String, Object> elsewhere = new HashMap<>(TRUSTING);
    elsewhere.put("rootUri", home.toUri().toString());
    try (Editor editor = connect(project).initialize(elsewhere)) {
      openAndWait(editor);
      editor.awaitRequest(QUESTION);
    }
    assertThat(project.path("ran")).doesNotExist();
  }

  @Test
  void theUsersOwnBuildSpeaksBeforeANewerStranger() throws Exception {
    compile(new Project(folder).source("package p; public class A {}"), "").assertSucceeded();
    Project project = stranger(true, "", "");
    try (Editor editor = edit(project)) {
      openAndWait(editor);
      assertThat(editor.received(QUESTION)).isEmpty();
    }
    assertThat(project.path("ran")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | '\"-processorpath\", \"X\", \"-Xplugin:Q\"' | -Xplugin:Q",
        "'\"--processor-path\": [\"X\"]' | '' | --processor-path",
        "'\"--class-path\": [\"X\"]' | '\"-verbose\"' | -verbose"
      })
  void evenATrustedRecordStartsNoPlugin(String paths, String options, String named)
      throws Exception {
    Project project = stranger(false, paths, options);
    try (Editor editor = connect(project).initialize(TRUSTING)) {
      openAndWait(editor);
      editor.expectMessage(named);
      assertThat(editor.received("window/showMessage")).hasSize(1);
    }
    assertThat(project.path("ran")).doesNotExist();
  }

  @Test
  void aHomeThatCannotBeWrittenIsNoFailure() throws IOException {
    Path record = Files.writeString(folder.resolve("record"), "text");
    Stamps blocked =
        new Stamps(Optional.of(Files.createFile(home.resolve("file")).resolve("below")));
    blocked.stamp(record, "text");
    assertThat(blocked.vouchFor(record, "text")).isFalse();
    assertThat(blocked.canStamp()).isFalse();
    assertThat(new Stamps(Optional.of(home.resolve("new"))).canStamp()).isTrue();
  }
}
