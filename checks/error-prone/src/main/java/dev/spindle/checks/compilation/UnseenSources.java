package dev.spindle.checks.compilation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.project.BuildOptions;
import dev.spindle.project.SourceLayout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The user's sources that another compiler or another step takes. Their classes may not be compiled
 * yet, and must not be taken for absent.
 */
public final class UnseenSources {
  private static final Pattern SOURCE =
      Pattern.compile("(?s).*\\.(java|kt|groovy|scala|aj|xtend|clj)");

  private final Set<Path> files = new LinkedHashSet<>();
  private boolean complete = true;

  public static UnseenSources of(JavacCompilation compilation, ModuleSources module) {
    return compilation.sharedIn(
        module, UnseenSources.class, () -> new UnseenSources(compilation, module));
  }

  private UnseenSources(JavacCompilation compilation, ModuleSources module) {
    List<Path> own = module.folders().sourceRoots().stream().map(compilation::usersFile).toList();
    Set<Path> roots = new LinkedHashSet<>(own);
    own.forEach(root -> roots.addAll(SourceLayout.otherSourcesBeside(root)));
    roots.addAll(compilation.flags().path(BuildOptions.OTHER_ROOTS));
    roots.stream().filter(Files::isDirectory).forEach(this::addSourcesIn);
    files.removeIf(file -> isJava(file) && own.stream().anyMatch(file::startsWith));
  }

  private void addSourcesIn(Path root) {
    try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      all.filter(file -> SOURCE.matcher(file.toString()).matches() && Files.isRegularFile(file))
          .forEach(files::add);
    } catch (IOException | UncheckedIOException unreadable) {
      complete = false;
    }
  }

  private static boolean isJava(Path file) {
    return file.toString().endsWith(".java");
  }

  Set<Path> files() {
    return files;
  }

  /** Most of those languages need not name a file after its class, nor a folder after a package. */
  public boolean mayDefine(String binaryName) {
    int dot = binaryName.lastIndexOf('.');
    String name = binaryName.substring(dot + 1).replaceFirst("(?<=.)\\$.*", "");
    String innermostPackage =
        binaryName.substring(binaryName.lastIndexOf('.', dot - 1) + 1, Math.max(dot, 0));
    return !complete || files.stream().anyMatch(file -> mayDefine(file, innermostPackage, name));
  }

  private static boolean mayDefine(Path file, String innermostPackage, String name) {
    String text;
    try {
      text = new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException unreadable) {
      return true;
    }
    String declaration =
        file.toString().endsWith(".clj")
            ? ""
            : "\\b(class|interface|enum|record|object|trait|aspect)\\s+`?";
    return text.contains(innermostPackage)
        && (String.valueOf(file.getFileName()).startsWith(name + ".")
            || (text.contains(name)
                && Pattern.compile(declaration + Pattern.quote(name) + "(?!\\w)")
                    .matcher(text)
                    .find()));
  }
}
