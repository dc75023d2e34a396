package dev.spindle.hints.basis;

import dev.spindle.hints.build.Fingerprint;
import dev.spindle.project.JavaText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How far some findings rest on one source, and what that source was like.
 *
 * @param topLevels the binary names of its top-level classes
 * @param outline the fingerprint of as much of its classes as the findings rest on
 */
public record SourceBasis(
    Reliance reliance,
    List<String> topLevels,
    String textStamp,
    String text,
    String classesStamp,
    String classes,
    String outline) {
  /** Each includes the one before. */
  public enum Reliance {
    /** Checks look at the header of every class. */
    HEADERS,
    /** A check has looked one of its classes up, or has read code that uses one. */
    MEMBERS,
    /** A check has read it, or has found a word in it. */
    TEXT
  }

  /** What makes any source matter to a compilation's findings. */
  public record Triggers(List<String> words, Set<String> loaders, Charset encoding) {}

  public static SourceBasis of(
      Reliance reliance, List<String> topLevels, SourceFacts source, ClassFacts classes) {
    return new SourceBasis(
        reliance,
        topLevels,
        source.stamp(),
        source.content(),
        classes.stamp(),
        classes.content(),
        classes.header() + (reliance == Reliance.HEADERS ? "" : classes.members()));
  }

  /** Whether the text, as it is now, leaves the findings alone. */
  boolean toleratesText(Path file, Triggers triggers) throws IOException {
    return SourceFacts.stampOf(file).equals(textStamp)
        || tolerates(SourceFacts.read(file, triggers.encoding()), file, triggers);
  }

  private boolean tolerates(SourceFacts source, Path file, Triggers triggers) throws IOException {
    if (source.content().equals(text)) {
      return true;
    }
    if (reliance == Reliance.TEXT || source.concernsServices()) {
      return false;
    }
    String edited = new String(Files.readAllBytes(file), triggers.encoding());
    return triggers.words().stream().noneMatch(word -> JavaText.hasWord(edited, word))
        && Collections.disjoint(JavaText.classLiteralsOf(edited), triggers.words());
  }

  /** The same for the source and its classes as they are now, if they leave the findings alone. */
  Optional<SourceBasis> renewed(Path file, ClassOutput output, Triggers triggers)
      throws IOException {
    Map<Path, BasicFileAttributes> files = output.filesOf(topLevels);
    if (SourceFacts.stampOf(file).equals(textStamp)) {
      String stamp = new Fingerprint().add(files).text();
      // Maven compiles every source again after any edit, and most come out as they were.
      if (stamp.equals(classesStamp)
          || new Fingerprint().addContents(files.keySet()).text().equals(classes)) {
        return Optional.of(
            new SourceBasis(reliance, topLevels, textStamp, text, stamp, classes, outline));
      }
    }
    SourceFacts source = SourceFacts.read(file, triggers.encoding());
    if (!tolerates(source, file, triggers)) {
      return Optional.empty();
    }
    ClassFacts compiled = ClassFacts.read(topLevels, source, output, triggers.loaders());
    SourceBasis now = of(reliance, topLevels, source, compiled);
    boolean isHarmless =
        reliance == Reliance.TEXT
            ? now.classes.equals(classes)
            : !compiled.mayUseLoader() && now.outline.equals(outline);
    return isHarmless ? Optional.of(now) : Optional.empty();
  }

  String toLine() {
    return String.join(
        " ",
        reliance.name(),
        String.join(",", topLevels),
        textStamp,
        text,
        classesStamp,
        classes,
        outline);
  }

  static SourceBasis ofLine(String line) {
    String[] fields = line.split(" ", -1);
    return new SourceBasis(
        Reliance.valueOf(fields[0]),
        fields[1].isEmpty() ? List.of() : List.of(fields[1].split(",", -1)),
        fields[2],
        fields[3],
        fields[4],
        fields[5],
        fields[6]);
  }
}
