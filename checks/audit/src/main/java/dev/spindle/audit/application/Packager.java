package dev.spindle.audit.application;

import dev.spindle.audit.path.Packaging;
import dev.spindle.audit.path.Root;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;

/** The tools that may have made a jar out of others. None has, for a plain one. */
public record Packager(Set<Tool> tools) {
  public static final Packager NONE = new Packager(Set.of());
  public static final Packager UNKNOWN = new Packager(EnumSet.allOf(Tool.class));

  /** In the order in which their cures are given. */
  public enum Tool {
    SHADE,
    /** The shade plugin's minimizeJar. */
    MINIMIZE_JAR,
    ASSEMBLY,
    SHADOW,
    /** A task of Gradle's that copies the contents of other jars. */
    GRADLE_JAR,
    PROGUARD
  }

  public static Packager of(Tool first, Tool... rest) {
    return new Packager(EnumSet.of(first, rest));
  }

  /**
   * What names and the manifest give away. {@code firstInput} is the name of what it was built
   * from, or "".
   */
  public static Packager guess(Root root, String firstInput) {
    if (root.archive().isFolder()
        || root.placement().scope().packaging() == Packaging.QUARKUS
        || (root.isOwn() && root.placement().nested())) {
      return NONE;
    }
    Path file = root.place().file();
    if (root.name().endsWith("-jar-with-dependencies.jar")) {
      return of(Tool.ASSEMBLY);
    }
    if (firstInput.startsWith("original-")
        || root.name().endsWith("-shaded.jar")
        || (root.place().entry().isEmpty()
            && Files.exists(file.resolveSibling("original-" + root.name())))) {
      return of(Tool.SHADE, Tool.MINIMIZE_JAR);
    }
    return root.attribute("Created-By")
            .filter(maker -> maker.matches(".*(Maven|Plexus).*"))
            .isPresent()
        ? of(Tool.SHADE, Tool.MINIMIZE_JAR, Tool.ASSEMBLY, Tool.PROGUARD)
        : UNKNOWN;
  }

  /** For a jar into which nothing was merged. */
  public Packager withoutMerging() {
    return mayBe(Tool.PROGUARD) ? of(Tool.PROGUARD) : NONE;
  }

  public boolean mayBe(Tool tool) {
    return tools.contains(tool);
  }
}
