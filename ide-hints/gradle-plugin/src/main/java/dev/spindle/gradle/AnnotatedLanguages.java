package dev.spindle.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.project.OtherLanguages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;

/**
 * Finds out which compilers of a source set meet Spindle's annotations. As a value source, it lets
 * the configuration cache outlive an edit that leaves the answer.
 */
public abstract class AnnotatedLanguages
    implements ValueSource<Set<String>, AnnotatedLanguages.Roots> {
  static final String JAVA = "Java";
  static final String KOTLIN = "Kotlin";

  /** Their compilers also take the Java files in their folders. */
  static final String OTHER = "Groovy or Scala";

  public interface Roots extends ValueSourceParameters {
    ListProperty<File> getOfJava();

    ListProperty<File> getOfAll();
  }

  @Override
  public Set<String> obtain() {
    Set<String> languages = new TreeSet<>();
    List<Path> ofJava = getParameters().getOfJava().get().stream().map(File::toPath).toList();
    for (File root : getParameters().getOfAll().get()) {
      try {
        for (Path file : FileTree.of(root.toPath()).keySet()) {
          if (OtherLanguages.isSourceOfAny(file)) {
            String language = languageOf(file, ofJava);
            if (!languages.contains(language)
                && ServiceTraces.anyIsAnnotated(List.of(file), UTF_8)) {
              languages.add(language);
            }
          }
        }
      } catch (IOException unreadable) {
        // The compiler has the same trouble, and reports it.
      }
    }
    return languages;
  }

  private static String languageOf(Path file, List<Path> ofJava) {
    if (file.toString().endsWith(".kt")) {
      return KOTLIN;
    }
    return file.toString().endsWith(".java") && ofJava.stream().anyMatch(file::startsWith)
        ? JAVA
        : OTHER;
  }
}
