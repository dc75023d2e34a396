package dev.spindle.examples.shaded;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Command;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ShadedJarIT {
  private static final Path JAR = Path.of("target/greetings.jar").toAbsolutePath();

  @Test
  void theEntriesOfBothJarsAreKeptAndRelocated() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(JAR)) {
      assertThat(Files.readAllLines(jar.getPath("META-INF/services/relocated.api.Greeter")))
          .containsSequence(
              "dev.spindle.examples.shaded.French_INSTANCE_GreeterProvider", "#position=1")
          .contains("relocated.plugins.English", "relocated.plugins.German");
    }
  }

  @Test
  void theRelocatedLoaderFindsThemAll() {
    assertThat(
            Command.java(JAR.getParent(), "-jar", JAR.toString())
                .assertSucceeded()
                .output()
                .lines())
        .containsExactly("Hallo, world", "Hello, world", "Bonjour, world");
  }
}
