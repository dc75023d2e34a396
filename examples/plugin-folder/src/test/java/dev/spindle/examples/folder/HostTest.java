package dev.spindle.examples.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostTest {
  @TempDir Path folder;

  /** Builds a plugin's jar, as its author would, except that the library it needs is left out. */
  private void install(String name, String superclass) throws IOException {
    Project plugin =
        new Project(folder.resolve(name))
            .library(Project.locationOf(Plugin.class.getName()))
            .declare(
                "public class Library {}",
                """
                @ServiceProvider(dev.spindle.examples.folder.Plugin.class)
                public class %s extends %s implements dev.spindle.examples.folder.Plugin {
                  public String name() { return "%s"; }
                  public String run() { return "done"; }
                }
                """
                    .formatted(name, superclass, name.toLowerCase(Locale.ROOT)));
    plugin.compile().assertClean();
    Files.copy(plugin.delete("out/p/Library.class").jar(), folder.resolve(name + ".jar"));
  }

  @Test
  void reportsTheBrokenPluginAndRunsTheOthers() throws IOException {
    install("Backup", "Object");
    install("Mail", "Library");
    install("Report", "Object");
    List<String> log = new ArrayList<>();

    Host.run(folder, log::add);

    assertThat(log)
        .containsExactly(
            "Skipped dev.spindle.examples.folder.Plugin: Provider p.Mail could not be linked: java.lang.NoClassDefFoundError: p/Library",
            "backup: done",
            "report: done");
  }
}
