package dev.spindle.checks.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/**
 * What is wrong with a service file.
 *
 * @param line counted from one, or zero for the file as a whole
 * @param message the cause, the consequence and the right text, without the place
 * @param subjects the classes that it is about, the nearest first
 * @param repair the edit that mends it, which javac's patch mode cannot make
 * @param destination where it belongs, if its name or folder is the problem
 */
public record FileProblem(
    Path file,
    int line,
    String message,
    List<TypeElement> subjects,
    Optional<Repair> repair,
    Optional<Path> destination) {

  public FileProblem(
      Path file, int line, String message, List<TypeElement> subjects, Optional<Repair> repair) {
    this(file, line, message, subjects, repair, Optional.empty());
  }

  /**
   * Replaces bytes of the file by UTF-8 text.
   *
   * @param reencodes whether it mends the encoding, which an editor does not show as text
   */
  public record Repair(String title, int start, int end, String text, boolean reencodes) {}

  public String withPlace() {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) ? here.relativize(file) : file)
        + (line > 0 ? ":" + line : "")
        + ": "
        + message;
  }
}
