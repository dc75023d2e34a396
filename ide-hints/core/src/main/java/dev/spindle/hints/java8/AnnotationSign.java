package dev.spindle.hints.java8;

import dev.spindle.project.JavaText;
import java.util.regex.Pattern;

/** Tells from its text whether a source has Spindle's annotations. */
public final class AnnotationSign {
  /** The module, a class of the package or all of them, as Java, Kotlin, Groovy or Scala has it. */
  private static final Pattern SPINDLE =
      Pattern.compile("(?<![\\w.])dev\\s*\\.\\s*spindle\\s*(?:;|\\.\\s*[A-Z*{_])");

  private static final Pattern NO_CODE = Pattern.compile(JavaText.COMMENT_OR_LITERAL_REGEX);

  private AnnotationSign() {}

  public static boolean isIn(String source) {
    return source.contains("spindle")
        && SPINDLE.matcher(NO_CODE.matcher(source).replaceAll(" ")).find();
  }
}
