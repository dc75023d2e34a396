package dev.spindle.audit.build;

import dev.spindle.audit.application.Role;
import dev.spindle.audit.evidence.ReadBy;
import dev.spindle.audit.output.ServicesFormat;
import dev.spindle.audit.report.Ignore;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A user's settings.
 *
 * @param release of the JDK that the application runs on
 */
public record AuditChoices(
    Role role, boolean modulePath, int release, List<Ignore> ignores, ReadBy readBy) {

  /** From the words of a build file. The exception's message is for the user. */
  public static AuditChoices parse(
      String role, boolean modulePath, int release, List<String> ignores, List<String> readBy) {
    Role declared =
        switch (role.toLowerCase(Locale.ROOT)) {
          case "" -> Role.UNDECLARED;
          case "application" -> Role.APPLICATION;
          case "library" -> Role.LIBRARY;
          default ->
              throw new IllegalArgumentException(
                  "The role is \"%s\", and must be application or library".formatted(role));
        };
    return new AuditChoices(
        declared,
        modulePath,
        release,
        ignores.stream().map(String::strip).map(Ignore::parse).toList(),
        ReadBy.parse(readBy));
  }

  public static ServicesFormat formatNamed(String name) {
    return Stream.of(ServicesFormat.values())
        .filter(one -> one.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The format is \"%s\", and must be text, json, proguard or jlink"
                        .formatted(name)));
  }
}
