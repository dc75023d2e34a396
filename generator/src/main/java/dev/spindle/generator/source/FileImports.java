package dev.spindle.generator.source;

import dev.spindle.model.Declarations;
import dev.spindle.model.GeneratedName;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.element.TypeElement;

/** Spells the classes that one generated file names: short where that is sure to mean them. */
final class FileImports {
  private final String home;
  private final Set<String> hidden;
  private final Set<String> neverImported;
  private final Map<String, String> packageBySimpleName = new TreeMap<>();

  /**
   * Starts a file of the package {@code home}.
   *
   * @param hidden the member types and type variables that the file declares or inherits
   * @param neverImported at least the classes of its package, which hide those of java.lang
   */
  FileImports(String home, Set<String> hidden, Set<String> neverImported) {
    this.home = home;
    this.hidden = hidden;
    this.neverImported = neverImported;
  }

  String name(Class<?> topLevel) {
    return name(topLevel.getPackageName(), topLevel.getSimpleName());
  }

  String name(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? name(outer) + "." + type.getSimpleName()
        : name(Declarations.packageOf(type), type.getSimpleName().toString());
  }

  String name(GeneratedName type) {
    String topLevel = name(type.packageName(), type.simpleNames().get(0));
    return type.isNested() ? topLevel + "." + type.simpleName() : topLevel;
  }

  private String name(String packageName, String topLevel) {
    boolean isShort =
        packageName.isEmpty()
            || (!hidden.contains(topLevel)
                && (packageName.equals(home) || !neverImported.contains(topLevel))
                && packageName.equals(
                    packageBySimpleName.computeIfAbsent(topLevel, unused -> packageName)));
    return isShort ? topLevel : packageName + "." + topLevel;
  }

  /** The package and import declarations for the names given out so far. */
  String header() {
    Set<String> imported = new TreeSet<>();
    packageBySimpleName.forEach(
        (simpleName, packageName) -> {
          if (!packageName.equals(home) && !packageName.equals("java.lang")) {
            imported.add(packageName + "." + simpleName);
          }
        });
    return (home.isEmpty() ? "" : "package " + home + ";\n\n")
        + (imported.isEmpty() ? "" : "import " + String.join(";\nimport ", imported) + ";\n\n");
  }
}
