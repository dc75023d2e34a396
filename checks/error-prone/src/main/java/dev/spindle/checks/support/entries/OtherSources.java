package dev.spindle.checks.support.entries;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.checks.compilation.Folders;
import dev.spindle.model.Listing;
import dev.spindle.model.OtherLanguages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The classes of a project that this run of javac cannot see: other languages, or another pass. */
public record OtherSources(Folders folders) {

  boolean mayDefine(String binaryName) {
    if (!binaryName.matches("[^.]++(\\.[^.]++)*+")) {
      return false;
    }
    try {
      String file = binaryName.replace('.', '/');
      return folders
              .classOutput()
              .filter(output -> isUnseen(output, file, ".class", binaryName))
              .isPresent()
          || folders.sourceRoots().stream()
              .anyMatch(
                  root ->
                      isUnseen(root, file, ".java", binaryName) || isInOtherLanguage(root, file));
    } catch (InvalidPathException noFileCanHaveIt) {
      return false;
    }
  }

  /** A file that is being compiled, and does not define the class, is no excuse. */
  private boolean isUnseen(Path root, String file, String extension, String binaryName) {
    String topLevel = file.replaceFirst("(?<=[^/])\\$[^/]*$", "");
    String packageName = binaryName.substring(0, Math.max(binaryName.lastIndexOf('.'), 0));
    Path path = root.resolve((extension.equals(".class") ? file : topLevel) + extension);
    // Listing the folder respects letter case on every file system.
    return Listing.of(root.resolve(packageName.replace('.', '/'))).stream()
            .anyMatch(child -> child.toString().equals(path.toString()))
        && !folders.isBeingCompiled(path);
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
