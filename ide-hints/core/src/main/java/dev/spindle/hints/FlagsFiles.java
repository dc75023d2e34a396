package dev.spindle.hints;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Error Prone's {@code @file}, which stands for the words in that file. */
public final class FlagsFiles {
  private FlagsFiles() {}

  /**
   * Puts each file's words in its place. A relative name is looked for in each folder in turn. A
   * file that cannot be read is left for Error Prone to complain of.
   */
  public static List<String> expand(List<String> flags, List<Path> folders) {
    List<String> expanded = new ArrayList<>();
    for (String flag : flags) {
      expanded.addAll(
          flag.startsWith("@")
              ? wordsOf(flag.substring(1), folders).orElse(List.of(flag))
              : List.of(flag));
    }
    return expanded;
  }

  /** Error Prone 2.53 knows neither quotes nor comments. */
  private static Optional<List<String>> wordsOf(String name, List<Path> folders) {
    try {
      for (Path folder : folders) {
        Path file = folder.resolve(name);
        if (Files.isRegularFile(file)) {
          return Optional.of(
              Stream.of(Files.readString(file).split("\\s+"))
                  .filter(word -> !word.isEmpty())
                  .toList());
        }
      }
      return Optional.empty();
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }
}
