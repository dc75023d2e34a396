package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JlinkIT {
  @TempDir Path folder;

  /** Builds app.jar, which uses a service that lib.jar provides. */
  private Project modules() {
    Project app =
        new Project(folder.resolve("app"))
            .processors("")
            .source(
                "module app { exports app; uses app.Codec; }",
                "package app; public interface Codec {}",
                """
                package app;
                public class Main {
                  public static void main(String[] args) {
                    System.out.println("found " + java.util.ServiceLoader.load(Codec.class).stream().map(p -> p.get().toString()).toList());
                  }
                }
                """);
    app.compile().assertSucceeded();
    Project lib =
        new Project(folder.resolve("lib"))
            .processors("")
            .library(app.path("out"))
            .source(
                "module lib { requires app; requires java.logging; provides app.Codec with lib.Zstd; }",
                "package lib; public class Zstd implements app.Codec { public String toString() { return \"Zstd \" + java.util.logging.Level.FINE; } }")
            .write("out/META-INF/services/app.Codec", "lib.Zstd\n");
    lib.compile().assertSucceeded();
    assertThat(app.jar().toFile().renameTo(folder.resolve("app.jar").toFile())).isTrue();
    assertThat(lib.jar().toFile().renameTo(folder.resolve("lib.jar").toFile())).isTrue();
    return new Project(folder);
  }

  @ParameterizedTest
  @EnumSource
  void jlinkLeavesOutTheProvidersModule(Toolchain toolchain) {
    Project project = modules();
    Maven shell = new Maven(toolchain, project, folder);
    String run = "image/bin/java -m app/app.Main";

    shell
        .shell("jlink --module-path app.jar:lib.jar --add-modules app --output image; " + run)
        .assertSays("found []");
    toolchain
        .audit(project, "check", "--built-from", "app.jar:lib.jar", "image")
        .assertFailed()
        .assertFindings("ProviderMissing")
        .assertSays("Add lib to jlink's --add-modules");
    toolchain
        .audit(project, "check", "image")
        .assertFailed()
        .assertSays("is a run-time image", "--built-from");

    project.delete("image");
    shell
        .shell(
            "spindle-audit() { java -jar '%s' \"$@\"; }\n"
                    .formatted(Toolchain.input("spindle-audit-all"))
                + Manual.codeBlock("docs/packaging.md", "## jlink", "sh")
                + run)
        .assertClean()
        .assertSays("No findings", "found [Zstd FINE]");
  }

  @Test
  void anImageForAnApplicationOnTheClassPath() {
    Project project = modules().delete("app/out/module-info.class", "lib/out/module-info.class");
    String modules =
        Toolchain.OLDEST
            .audit(project, "services", "--format", "jlink", "app/out", "lib/out")
            .output()
            // The harness joins the standard error, which has the line of what was read.
            .replaceFirst("(?m)^Read .*", "")
            .strip();

    assertThat(modules).isEqualTo("java.base,java.logging");
    new Maven(Toolchain.OLDEST, project, folder)
        .shell(
            "jlink --add-modules %s --output image; image/bin/java -cp app/out:lib/out app.Main"
                .formatted(modules))
        .assertSays("found [Zstd FINE]");
  }
}
