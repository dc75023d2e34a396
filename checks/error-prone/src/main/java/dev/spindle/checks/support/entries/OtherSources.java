package dev.spindle.checks.support.entries;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.model.ExactNames;
import dev.spindle.model.Listing;
import dev.spindle.model.OtherLanguages;
import dev.spindle.model.SourceLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The classes of a project that this run of javac cannot see: other languages, or another pass. */
record OtherSources(ModuleSources module, ExactNames exactNames) {
  OtherSources(ModuleSources module) {
    this(module, new ExactNames());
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
                              .anyMatch(other -> isUnseen(other, source))
                          || isInOtherLanguage(root, file));
    } catch (InvalidPathException noFileCanHaveIt) {
      return false;
    }
  }

  private Stream<Path> outputs() {
    return Stream.concat(
            module.folders().classOutput().stream(), module.earlierClasses().folders().stream())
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

  /** Those languages need not name a file after its class, so the package is searched. */
  private static boolean isInOtherLanguage(Path root, String file) {
    int slash = file.lastIndexOf('/');
    String name = file.substring(slash + 1).replaceFirst("\\$.*", "");
    return OtherLanguages.ENDINGS.entrySet().stream()
        .anyMatch(
            language ->
                Stream.of(root, root.resolveSibling(language.getKey()))
                    .flatMap(
                        folder -> Stream.of(folder, folder.resolve(file.substring(0, slash + 1))))
                    .flatMap(folder -> Listing.of(folder).stream())
                    .anyMatch(
                        source ->
                            source.toString().endsWith(language.getValue())
                                && mentions(source, name)));
  }

  private static boolean mentions(Path source, String name) {
    try {
      return new String(Files.readAllBytes(source), UTF_8).contains(name);
    } catch (IOException unreadable) {
      return true;
    }
  }
}
