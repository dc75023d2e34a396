package dev.spindle.hints.build;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Where Spindle keeps what belongs to a user, and to no project. */
final class HomeFolder {
  private HomeFolder() {}

  /** SPINDLE_HOME, or else .spindle in the user's home. */
  static Optional<Path> ofThisUser() {
    String chosen = Objects.requireNonNullElse(System.getenv("SPINDLE_HOME"), "");
    try {
      Path home =
          chosen.isEmpty()
              ? Path.of(System.getProperty("user.home", ""), ".spindle")
              : Path.of(chosen);
      // A user without an account has the home "?", which would lie in the workspace.
      return Optional.of(home).filter(Path::isAbsolute);
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }
}
