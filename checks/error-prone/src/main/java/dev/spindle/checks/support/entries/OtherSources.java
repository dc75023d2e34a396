package dev.spindle.checks.support.entries;

import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.UnseenSources;
import dev.spindle.project.SourceLayout;
import dev.spindle.servicefiles.ExactNames;
import dev.spindle.servicefiles.Listing;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The classes of a project that this run of javac cannot see: other languages, or another pass. */
record OtherSources(JavacCompilation compilation, ModuleSources module, ExactNames exactNames) {
  OtherSources(JavacCompilation compilation, ModuleSources module) {
    this(compilation, module, new ExactNames());
  }

  boolean mayDefine(String binaryName) {
    if (!binaryName.matches("[^.]++(\\.[^.]++)*+")) {
      return false;
    }
    try {
      String file = binaryName.replace('.', '/');
      String source = file.replaceFirst("(?<=[^/])\\$[^/]*$", "") + ".java";
      return outputs().anyMatch(output -> isUnseen(output, file + ".class"))
          || module.folders().sourceRoots().stream()
              .anyMatch(
                  root ->
                      isUnseen(root, source)
                          || SourceLayout.otherReleasesOf(root).stream()
                              .anyMatch(other -> isUnseen(other, source)))
          || UnseenSources.of(compilation, module).mayDefine(binaryName);
    } catch (InvalidPathException noFileCanHaveIt) {
      return false;
    }
  }

  private Stream<Path> outputs() {
    return Stream.of(
            module.folders().classOutput().stream(),
            module.earlierClasses().folders().stream(),
            module.folders().otherOutputs().stream())
        .flatMap(folders -> folders)
        .flatMap(
            output ->
                Stream.concat(
                    Stream.of(output), Listing.of(output.resolve("META-INF/versions")).stream()));
  }

  /** A file that is being compiled, and does not define the class, is no excuse. */
  private boolean isUnseen(Path root, String name) {
    Path file = root.resolve(name);
    return exactNames.exists(root, file) && !module.folders().isBeingCompiled(file);
  }
}
