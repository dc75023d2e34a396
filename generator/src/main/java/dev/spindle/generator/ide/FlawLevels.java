package dev.spindle.generator.ide;

import dev.spindle.model.Flaw;
import dev.spindle.model.Hierarchy;
import dev.spindle.project.BuildOptions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** In an IDE the generator stands in for the checks, so it must pass what the build passes. */
public final class FlawLevels {
  private FlawLevels() {}

  /** A note if the flaw's check is suppressed or off. */
  public static Diagnostic.Kind of(Flaw flaw, Map<String, String> options) {
    List<String> levels =
        List.of(String.valueOf(options.get(BuildOptions.CHECK_LEVELS)).split(",", -1));
    if (levels.contains(flaw.check() + ":OFF") || isSuppressed(flaw)) {
      return Diagnostic.Kind.NOTE;
    }
    return levels.contains(flaw.check() + ":WARN")
        ? Diagnostic.Kind.WARNING
        : Diagnostic.Kind.ERROR;
  }

  private static boolean isSuppressed(Flaw flaw) {
    Pattern name = Pattern.compile("\"(?:all|" + flaw.check() + ")\"");
    for (Element scope = flaw.site(); scope != null; scope = scope.getEnclosingElement()) {
      for (AnnotationMirror mirror : scope.getAnnotationMirrors()) {
        if (Hierarchy.nameOf(mirror.getAnnotationType()).equals("java.lang.SuppressWarnings")
            && name.matcher(mirror.getElementValues().values().toString()).find()) {
          return true;
        }
      }
    }
    return false;
  }
}
