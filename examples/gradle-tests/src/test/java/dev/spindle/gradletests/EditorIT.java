package dev.spindle.gradletests;

import dev.spindle.hints.testing.Editor;
import dev.spindle.testing.Manual;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged language server, on the record that a Gradle build leaves. */
class EditorIT {
  private static final String GZIP = "src/main/java/p/Gzip.java";

  @TempDir Path folder;

  @Test
  void theRecordIsTrustedAndItsFixesMendTheBuild() throws IOException {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .declare(Codecs.withWrongId("Gzip"), "class User { Object all = CodecLoader.load(); }");
    gradle.run("spindleCheck").assertFailed();
    Process server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                Manual.CHECKOUT
                    .resolve(
                        "ide-hints/core/target/spindle-ide-hints-%s-all.jar"
                            .formatted(Gradle.VERSION))
                    .toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (Editor editor =
        new Editor(
                gradle.project(),
                server.getInputStream(),
                server.getOutputStream(),
                server.onExit().thenApply(Process::exitValue))
            .initialize(Map.of())) {
      editor.open(GZIP);
      editor.expect(GZIP, "ServiceIdPattern");
      editor.apply(GZIP, "quickfix", "Change the id to \"GZIP\"");
      editor.saveAll();
    }
    gradle.run("spindleCheck").assertClean();
  }
}
