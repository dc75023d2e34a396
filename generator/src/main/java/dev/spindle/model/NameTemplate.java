package dev.spindle.model;

import dev.spindle.servicefiles.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** The value of {@code loaderName} or {@code batchName}, for one service. */
public record NameTemplate(String text, TypeElement service, String defaultSuffix) {
  private static final List<String> VARIABLES =
      List.of("packageName", "simpleName", "canonicalName", "topLevelClassName");
  private static final Pattern TAG = Pattern.compile("\\{\\{\\{([^{}]*)}}}|\\{\\{([^{}]*)}}");
  private static final Pattern MISTYPED_TAG = Pattern.compile("\\{++\\s*+(\\w*+)\\s*+}*+");
  private static final List<String> RESTRICTED_TYPE_NAMES =
      List.of("var", "yield", "record", "sealed", "permits");

  /** Reads the template of {@code loaderName} or {@code batchName}. */
  public static NameTemplate of(TypeElement service, AnnotationUse definition, String attribute) {
    return new NameTemplate(
        definition.string(attribute), service, attribute.equals("loaderName") ? "Loader" : "Batch");
  }

  /**
   * The generated class's name. A faulty template yields the name that was most likely meant, so
   * that code which uses the class still compiles and the check gets to run.
   */
  public GeneratedName name() {
    if (problem().isPresent()) {
      return new NameTemplate(corrected().orElse(""), service, defaultSuffix).name();
    }
    if (text.isEmpty()) {
      TypeElement topLevel = Declarations.topLevelOf(service);
      String holder = topLevel.getSimpleName() + defaultSuffix;
      return topLevel.equals(service)
          ? GeneratedName.of(packageName(), holder)
          : GeneratedName.of(packageName(), holder, service.getSimpleName().toString());
    }
    String name = expand();
    int dot = name.lastIndexOf('.');
    return GeneratedName.of(name.substring(0, Math.max(dot, 0)), name.substring(dot + 1));
  }

  /** What is wrong with the template, as words that follow its name. */
  public Optional<String> problem() {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    for (Matcher tag = TAG.matcher(text); tag.find(); ) {
      if (!VARIABLES.contains(variableOf(tag))) {
        return Optional.of(
            "uses the unknown variable %s (known are %s)"
                .formatted(tag.group(), String.join(", ", VARIABLES)));
      }
    }
    String name = expand();
    if (name.contains("{") || name.contains("}")) {
      return Optional.of("has braces that are not of the form {{variable}}");
    }
    if (!SourceVersion.isName(name)
        || RESTRICTED_TYPE_NAMES.contains(name.substring(name.lastIndexOf('.') + 1))) {
      return Optional.of("gives \"%s\", which is not a class name".formatted(name));
    }
    if (!name.contains(".") && !packageName().isEmpty()) {
      return Optional.of("gives \"%s\", which lacks a package".formatted(name));
    }
    return Optional.empty();
  }

  /** A valid template close to this faulty one, if there is one. */
  public Optional<String> corrected() {
    String respelt =
        MISTYPED_TAG.matcher(text).replaceAll(tag -> "{{" + nearestVariable(tag.group(1)) + "}}");
    for (String candidate : List.of(respelt, "{{packageName}}." + respelt)) {
      if (new NameTemplate(candidate, service, defaultSuffix).problem().isEmpty()) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  private static String nearestVariable(String typed) {
    return VARIABLES.stream()
        .filter(variable -> typed.length() > 2 && variable.startsWith(typed))
        .findFirst()
        .or(() -> Spelling.nearest(typed, VARIABLES, Integer.MAX_VALUE))
        .orElseThrow();
  }

  private String expand() {
    String name =
        TAG.matcher(text).replaceAll(tag -> Matcher.quoteReplacement(valueOf(variableOf(tag))));
    // An empty {{packageName}} leaves its dot behind.
    return packageName().isEmpty() && text.contains("packageName")
        ? name.replaceFirst("^\\.|(?<=\\.)\\.", "")
        : name;
  }

  private static String variableOf(MatchResult tag) {
    return (tag.group(1) != null ? tag.group(1) : tag.group(2)).trim();
  }

  private String valueOf(String variable) {
    return switch (variable) {
      case "packageName" -> packageName();
      case "simpleName" -> service.getSimpleName().toString();
      case "topLevelClassName" -> Declarations.topLevelOf(service).getSimpleName().toString();
      default -> GeneratedName.qualify(packageName(), service.getSimpleName().toString());
    };
  }

  private String packageName() {
    return Declarations.packageOf(service);
  }
}
