package dev.spindle.audit.archive;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Input that the audit cannot go on with. The message is for the user, and names the cause. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(Place place, String problem) {
    super(place + ": " + problem);
  }

  public BadInputException(Place place, IOException cause) {
    super(place + ": " + describe(cause), cause);
  }

  /** Words that follow the name of what could not be read. */
  public static String describe(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "cannot be read: permission denied for " + failure.getMessage();
    }
    if (failure instanceof NoSuchFileException) {
      return "cannot be read: there is no " + failure.getMessage();
    }
    return "cannot be read: " + Objects.requireNonNullElse(failure.getMessage(), "it is cut short");
  }
}
