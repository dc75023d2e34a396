package dev.spindle.generator;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.spindle.generator.registry.OutputFolder;
import dev.spindle.generator.source.GeneratedFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * The sources that Gradle has kept from the last compilation. To write them again would have every
 * loader compiled after each edit.
 */
final class KeptSources {
  private final CompilerAccess compiler;
  private final Map<String, List<GeneratedFile>> keptByOrigin = new HashMap<>();
  private final Set<String> rewrittenOrigins = new HashSet<>();
  private final Map<StandardLocation, OutputFolder> folders = new EnumMap<>(StandardLocation.class);

  KeptSources(CompilerAccess compiler) {
    this.compiler = compiler;
  }

  /** Whether the file is there already. If so, it is remembered for {@link #releaseBeside}. */
  boolean keeps(GeneratedFile file) throws IOException {
    if (!isIsolated(file) || rewrittenOrigins.contains(originOf(file)) || !isCurrent(file)) {
      return false;
    }
    keptByOrigin.computeIfAbsent(originOf(file), unused -> new ArrayList<>()).add(file);
    return true;
  }

  /** Once a class has one new file, Gradle forgets its others, so those must be written too. */
  List<GeneratedFile> releaseBeside(GeneratedFile written) {
    return isIsolated(written) && rewrittenOrigins.add(originOf(written))
        ? keptByOrigin.getOrDefault(originOf(written), List.of())
        : List.of();
  }

  private boolean isIsolated(GeneratedFile file) {
    return compiler.isIsolating && file.origins().size() == 1;
  }

  private static String originOf(GeneratedFile file) {
    return file.origins().get(0).toString();
  }

  private boolean isCurrent(GeneratedFile file) throws IOException {
    String name = file.name().canonicalName();
    String path = name.replace('.', '/');
    return isCompiled((TypeElement) file.origins().get(0))
        && compiler.findType(name).filter(this::isCompiled).isPresent()
        && folder(StandardLocation.CLASS_OUTPUT).exists(path + ".class")
        && Arrays.equals(
            file.text().getBytes(US_ASCII),
            folder(StandardLocation.SOURCE_OUTPUT).read(path + ".java").orElse(null));
  }

  private OutputFolder folder(StandardLocation location) {
    return folders.computeIfAbsent(location, unused -> compiler.folder(location, false));
  }

  private boolean isCompiled(TypeElement type) {
    return compiler.javac.filter(javac -> javac.sourceOf(type).isEmpty()).isPresent();
  }
}
