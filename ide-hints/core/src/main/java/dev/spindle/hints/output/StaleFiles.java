package dev.spindle.hints.output;

import dev.spindle.audit.build.Artefact;
import dev.spindle.hints.build.BuildState;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import javax.lang.model.SourceVersion;

/** Finds what an earlier build has left for ServiceLoader, and is not Spindle's to delete. */
public record StaleFiles(OutputLayout layout, List<Path> roots, BuildState state) {
  private static final String HAD_SOURCE = "had source ";

  /** A warning if the file is the copy of a hand-written one that has since changed or gone. */
  Optional<String> ofCopy(
      Path file, Optional<ServiceText> found, Optional<ServiceText> source, FileHistory history) {
    boolean untouched =
        found.isPresent() && found.equals(history.left()) && !layout.isFromThisBuild(file);
    if (!untouched || source.equals(history.source())) {
      return Optional.empty();
    }
    if (source.isEmpty()) {
      return Optional.of(warning(file, "its source is gone"));
    }
    return found.equals(history.source()) && !source.get().isTemplate()
        ? Optional.of(warning(file, "its source has changed, and is dated too early to be copied"))
        : Optional.empty();
  }

  /** A warning for each listed class whose source is gone, which the checks take for a provider. */
  List<String> ofClasses(Path file, ServiceText handWritten) {
    List<String> warnings = new ArrayList<>();
    for (String entry : handWritten.entries()) {
      if (!SourceVersion.isName(entry)) {
        continue;
      }
      String source = entry.replaceFirst("\\$.*", "").replace('.', '/') + ".java";
      Path classFile = layout.classFile(entry);
      if (roots.stream().anyMatch(root -> Files.exists(root.resolve(source)))) {
        state.put(HAD_SOURCE + entry, "");
      } else if (!Files.exists(classFile) || layout.isFromThisBuild(classFile)) {
        state.put(HAD_SOURCE + entry, Optional.empty());
      } else if (state.get(HAD_SOURCE + entry).isPresent()) {
        warnings.add(
            warning(
                classFile,
                "its source is gone, and %s still lists it".formatted(file.getFileName())));
      }
    }
    return warnings;
  }

  /**
   * A warning for each generated service file that is gone, and still packaged. Maven's jar plugin
   * overlooks a deletion, and a war can be put together anywhere.
   */
  public static List<String> inArchives(List<Artefact> artefacts, BuildState state)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    for (String service : FileHistory.removedIn(state)) {
      for (Artefact artefact : artefacts) {
        String name =
            (artefact.isPlain() ? "" : "WEB-INF/classes/")
                + ServiceFileFormat.FOLDER
                + "/"
                + service;
        try (ZipFile archive = new ZipFile(artefact.file().toFile())) {
          if (archive.getEntry(name) != null) {
            warnings.add(warning(artefact.file() + "!/" + name, "its providers are gone"));
          }
        }
      }
    }
    return warnings;
  }

  private static String warning(Object file, String cause) {
    return "%s is stale: %s. It will be packaged until you clean the build".formatted(file, cause);
  }
}
