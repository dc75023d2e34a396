package dev.spindle.examples.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Command;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class DemoIT {
  @Test
  void showsFindingsThenTheDiffThenTheMendedProgramThenALostDriver() {
    Build demo =
        Command.java(
            Path.of("").toAbsolutePath(),
            "-cp",
            System.getProperty("java.class.path"),
            Demo.class.getName());

    demo.assertSucceeded()
        .assertFindings(
            "SingleFallbackNotExpected",
            "ServiceIdPattern",
            "ModulePathMismatch",
            "ClassPathMismatch",
            "ModuleMissingUses",
            "ProviderLost");
    assertThat(demo.output())
        .containsSubsequence(
            "+    return \"SHA-256\";",
            "No findings.",
            "MD5 of abc is 90015098",
            "SHA-256 of abc is ba7816bf",
            "class path",
            "MD5 of abc is 90015098",
            "SHA-256 of abc is ba7816bf",
            "Drivers: [org.h2.Driver, org.postgresql.Driver]",
            "No findings in",
            "Drivers: [org.h2.Driver]",
            "[ProviderLost] postgresql.jar registered org.postgresql.Driver");
  }
}
