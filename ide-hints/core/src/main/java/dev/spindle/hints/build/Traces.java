package dev.spindle.hints.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;

/**
 * Whether sources show any sign of services. Those that do not need neither generator nor checks.
 *
 * @param annotations whether they may use Spindle's
 * @param services whether any check that is on by default could have a finding
 */
public record Traces(boolean annotations, boolean services) {

  /** It errs on the side of a trace: a word in a comment counts. */
  public static Traces in(Collection<Path> sources, Charset encoding) throws IOException {
    // The words are ASCII, so nearly every encoding can be read in the quickest.
    Charset reading =
        new String("dev".getBytes(UTF_8), encoding).equals("dev") ? ISO_8859_1 : encoding;
    boolean services = false;
    for (Path source : sources) {
      String text = new String(Files.readAllBytes(source), reading);
      if (text.contains("spindle")) {
        return new Traces(true, true);
      }
      services |=
          text.contains("ServiceLoader")
              || (source.endsWith("module-info.java")
                  && (text.contains("provides") || text.contains("uses")))
              || (text.contains("java.sql") && text.contains("Driver"));
    }
    return new Traces(false, services);
  }
}
