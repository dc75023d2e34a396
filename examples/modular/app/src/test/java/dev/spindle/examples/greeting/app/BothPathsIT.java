package dev.spindle.examples.greeting.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the three packaged jars, with nothing of Spindle beside them. */
class BothPathsIT {
  private static final String MAIN = Main.class.getName();
  private static final String PREFIX = "dev.spindle.examples.greeting.";

  private final Path app = Project.locationOf(MAIN);
  private final Path api = Project.locationOf(PREFIX + "api.Greeter");
  private final Path plugins = Project.locationOf(PREFIX + "plugins.English");

  private List<String> run(boolean modular, Path... jars) {
    assertThat(jars).allMatch(jar -> jar.toString().endsWith(".jar"));
    String path = Project.join(List.of(jars));
    Build program =
        modular
            ? Command.java(app.getParent(), "-p", path, "-m", PREFIX + "app/" + MAIN)
            : Command.java(app.getParent(), "-cp", path, MAIN);
    return program.assertSucceeded().output().lines().toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsThePluginsThatAreThere(boolean modular) {
    assertThat(run(modular, app, api, plugins))
        .containsExactly("de: Hallo, world", "en: Hello, world");
    assertThat(run(modular, app, api)).isEmpty();
  }
}
