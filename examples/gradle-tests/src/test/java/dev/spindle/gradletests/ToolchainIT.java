package dev.spindle.gradletests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** A build whose compiler is not Gradle's own JDK, and so runs in another process. */
class ToolchainIT {
  @TempDir Path folder;

  @Test
  @EnabledIfEnvironmentVariable(named = "JDK25_HOME", matches = ".+")
  void theChecksRunOnTheCompilersJdk() {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .append("java.toolchain.languageVersion = JavaLanguageVersion.of(25)")
            // Gradle 8.11 cannot read later class files, and would recompile everything.
            .append("compileJava.options.release = 22")
            .declare(
                Codecs.withWrongId("Gzip"),
                "class Newer { void f() { int _ = 1; } }",
                "class Other {}");
    gradle.run("check").assertFailed().assertFindings("ServiceIdPattern");
    gradle.run("spindleFix check").assertSucceeded();
    assertThat(gradle.declare("class Other { int i; }").recompiledBy("classes"))
        .containsExactly("Other");
  }
}
