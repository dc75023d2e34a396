package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LanguageServerIT {
  private static final String SHA = "src/hashes/Sha256.java";
  private static final String MD5 = "src/hashes/Md5.java";
  private static final String SERVICE = "src/hashes/HashAlgorithm.java";
  private static final String MODULE = "src/module-info.java";
  private static final String FIX_ALL = "Apply all of Spindle's fixes for this file";

  @TempDir Path folder;
  @TempDir Path temporary;

  private Project recorded(Toolchain toolchain) {
    Project project = Toolchain.faultyProject(folder.resolve("my project"));
    toolchain.compileWithHints(project, "dir=hints", "").assertFailed();
    return project;
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfActionTogetherMendsTheProject(Toolchain toolchain) throws Exception {
    Project project = recorded(toolchain);
    Map<String, String> untouched = project.snapshot("");
    try (Editor editor = new Editor(toolchain, project, temporary)) {
      editor.open(SHA);
      editor.expect(SHA, "ServiceIdPattern", "ModulePathMismatch");
      editor.expect(MODULE, "ModuleMissingUses", "ModulePathMismatch");
      assertThat(editor.actions(SHA, "quickfix"))
          .containsOnlyKeys(
              "Change the id to \"SHA-256\"",
              "Suppress ServiceIdPattern",
              "Add to provides HashAlgorithm in module-info.java",
              "Suppress ModulePathMismatch");

      editor.apply(SHA, "quickfix", "Change the id to \"SHA-256\"");
      editor.expect(SHA, "ModulePathMismatch");
      editor.open(MODULE);
      editor.apply(MODULE, "source.fixAll", FIX_ALL);
      editor.expect(SHA);
      editor.open(MD5);
      editor.apply(MD5, "source", FIX_ALL);
      editor.open("src/hashes/Encoding.java");
      editor.apply("src/hashes/Encoding.java", "quickfix", "Suppress SingleFallbackNotExpected");
      for (String file : List.of(MODULE, MD5, "src/hashes/Encoding.java")) {
        editor.expect(file);
      }
      assertThat(project.snapshot("")).isEqualTo(untouched);

      int before = editor.published(SHA).size();
      editor.saveAll();
      editor.actions(SHA, "quickfix");
      assertThat(editor.published(SHA)).hasSizeGreaterThan(before);
      assertThat(editor.quit()).isZero();
    }
    assertThat(temporary).isEmptyDirectory();
    toolchain.compileWithHints(project, "dir=hints", "").assertClean();
  }

  @Test
  void followsTypingInThisFileAndInOthers() throws Exception {
    try (Editor editor = new Editor(Toolchain.OLDEST, recorded(Toolchain.OLDEST), temporary)) {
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
      editor.expect(SHA);
      editor.expect(MODULE, "ModuleMissingUses");
    }
  }

  @Test
  void survivesHalfTypedCodeDeletedFilesAndMalformedMessages() throws Exception {
    Project project = recorded(Toolchain.OLDEST);
    try (Editor editor = new Editor(Toolchain.OLDEST, project, temporary)) {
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
    Project project = Toolchain.faultyProject(folder);
    try (Editor editor = new Editor(Toolchain.OLDEST, project, temporary)) {
      editor.open(SHA);
      editor.expectMessage("-Xplugin:\"SpindleHints dir=");

      Toolchain.OLDEST.compileWithHints(project, "dir=build/hints", "").assertFailed();
      editor.expect(SHA, "ServiceIdPattern", "ModulePathMismatch");
      Toolchain.OLDEST
          .compileWithHints(
              project, "dir=build/hints", "-Xep:ServiceIdPattern:OFF -Xep:DeadException:OFF")
          .assertFailed();
      editor.expect(SHA, "ModulePathMismatch");

      String record =
          project.snapshot("").keySet().stream()
              .filter(name -> name.endsWith("-build.json"))
              .findFirst()
              .orElseThrow();
      project.edit(record, "\"format\": 1", "\"format\": 2");
      editor.expectMessage("written by a newer Spindle");
    }
  }

  @Test
  void servesAMavenModuleWithLombokItsTestsAndAServiceFile() throws Exception {
    String provider = "src/main/java/p/A.java";
    String fake = "src/test/java/p/Fake.java";
    String listed = "src/main/resources/META-INF/services/p.Foo";
    String lombok =
        "<groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.42</version>";
    Maven maven = Maven.withPackagedJars(Toolchain.OLDEST, folder).withHints();
    Project project =
        maven
            .project()
            .edit(
                "pom.xml",
                "</annotationProcessorPaths>",
                "<path>" + lombok + "</path></annotationProcessorPaths>")
            .edit(
                "pom.xml",
                "</dependencies>",
                "<dependency>" + lombok + "</dependency></dependencies>")
            .write(
                "src/main/java/module-info.java",
                "module m { requires static dev.spindle; requires static lombok; exports p; uses p.Foo; provides p.Foo with p.A; }")
            .write(
                "src/main/java/p/Foo.java",
                "package p; import dev.spindle.*; @ServiceDefinition public interface Foo { @ServiceId(pattern = ServiceId.FLAT_CASE) String getId(); }")
            .write(
                provider,
                "package p; public class A implements Foo { @lombok.Getter String id = \"a\"; }")
            .write(listed, "p.A\n")
            .write(
                fake,
                "package p; @dev.spindle.ServiceProvider public class Fake implements Foo { @Override public String getId() { return \"fake\"; } }");
    maven.run("test-compile").assertSucceeded();
    Map<String, String> built = project.snapshot("target");

    try (Editor editor = new Editor(Toolchain.OLDEST, project, temporary)) {
      editor.open(fake);
      editor.expect(fake, "ModuleTestProvider");
      editor.type(fake, "\"fake\"", "\"Fake\"");
      editor.expect(fake, "ModuleTestProvider", "ServiceIdPattern");

      editor.open(listed);
      editor.change(listed, "p.a\n");
      editor.expect(listed, "ServiceFileEntry");
      editor.expect(provider, "ClassPathMismatch");
      editor.apply(listed, "quickfix", "Write p.A");
      editor.expect(listed);
      editor.expect(provider);
    }
    assertThat(project.snapshot("target")).isEqualTo(built);
  }
}
