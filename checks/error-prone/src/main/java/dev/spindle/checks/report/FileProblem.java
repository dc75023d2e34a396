package dev.spindle.checks.report;

import dev.spindle.checks.fix.Fix;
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
 * @param repair the edit of the file that mends it
 * @param destination where it belongs, if its name or folder is the problem
 * @param fix the edit of a listed class that mends it
 */
public record FileProblem(
    Path file,
    int line,
    String message,
    List<TypeElement> subjects,
    Optional<Repair> repair,
    Optional<Path> destination,
    Optional<Fix> fix) {

  public FileProblem(
      Path file, int line, String message, List<TypeElement> subjects, Optional<Repair> repair) {
    this(file, line, message, subjects, repair, Optional.empty(), Optional.empty());
  }

  /** Leaves it to a person whether the file is changed. */
  public FileProblem asChoice() {
    return new FileProblem(
        file,
        line,
        message,
        subjects,
        repair.map(Repair::asGuess),
        Optional.empty(),
        fix.map(Fix::asGuess));
  }

  public FileProblem mendedBy(Optional<Fix> edit) {
    return new FileProblem(file, line, message, subjects, repair, destination, edit);
  }

  public FileProblem movedTo(Optional<Path> place) {
    return new FileProblem(file, line, message, subjects, repair, place, fix);
  }

  public String withPlace() {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) ? here.relativize(file) : file)
        + (line > 0 ? ":" + line : "")
        + ": "
        + message;
  }
}
