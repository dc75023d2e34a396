package dev.spindle.hints.basis;

import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.model.GeneratedName;
import dev.spindle.project.JavaText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;

/**
 * What the text of one source shows.
 *
 * @param stamp of its size and date, taken before it was read
 * @param content the fingerprint of its bytes
 * @param concernsServices whether a check could have a finding in its code for the text's sake
 * @param generated whether Spindle generated it
 */
public record SourceFacts(
    String stamp,
    String content,
    boolean concernsServices,
    boolean generated,
    boolean hasClassLiteral) {
  public static SourceFacts read(Path file, Charset encoding) throws IOException {
    String stamp = stampOf(file);
    byte[] bytes = Files.readAllBytes(file);
    String text = ServiceTraces.asciiIn(bytes, encoding);
    boolean generated = GeneratedName.isGenerated(text);
    return new SourceFacts(
        stamp,
        new Fingerprint().add(bytes).text(),
        generated
            || text.contains("spindle")
            || ServiceTraces.hasLoadOrRegistration(text)
            // A declaration that is no class can silence checks for others.
            || String.valueOf(file.getFileName()).contains("-info."),
        generated,
        !JavaText.classLiteralsOf(text).isEmpty());
  }

  public static String stampOf(Path file) throws IOException {
    return new Fingerprint()
        .add(Map.of(file, Files.readAttributes(file, BasicFileAttributes.class)))
        .text();
  }
}
