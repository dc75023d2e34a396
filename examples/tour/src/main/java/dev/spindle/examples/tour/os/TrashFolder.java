package dev.spindle.examples.tour.os;

import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceFilter;
import dev.spindle.ServiceProvider;
import java.nio.file.Path;

/** Where deleted files go. The default quantifier gives an empty result on other systems. */
@ServiceDefinition
public interface TrashFolder {
  @ServiceFilter
  boolean isAvailable();

  Path under(Path home);

  @ServiceProvider
  final class Linux implements TrashFolder {
    @Override
    public boolean isAvailable() {
      return System.getProperty("os.name", "").startsWith("Linux");
    }

    @Override
    public Path under(Path home) {
      return home.resolve(".local/share/Trash");
    }
  }

  @ServiceProvider
  final class Mac implements TrashFolder {
    @Override
    public boolean isAvailable() {
      return System.getProperty("os.name", "").startsWith("Mac");
    }

    @Override
    public Path under(Path home) {
      return home.resolve(".Trash");
    }
  }
}
