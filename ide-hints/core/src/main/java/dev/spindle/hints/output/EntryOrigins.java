package dev.spindle.hints.output;

import dev.spindle.generator.registry.Entry;
import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.project.JavaText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a generated entry still has its annotation. The generator cannot, if the build does
 * not run it: after a source is only deleted, or when the last annotation has gone.
 */
final class EntryOrigins {
  private static final String ORIGIN = "origin ";
  private static final String NAME = "\\p{javaJavaIdentifierPart}";
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([" + NAME + ".]+)");
  private static final Pattern TYPE =
      Pattern.compile("\\b(?:class|interface|enum|record|object)\\s+(?=(" + NAME + "+))");

  private final OutputLayout layout;
  private final Set<Path> annotated;
  private final Charset encoding;
  private final BuildState state;
  private @Nullable Set<String> declared;

  EntryOrigins(OutputLayout layout, SourceFiles sources, BuildState state) {
    this.layout = layout;
    this.annotated = Set.copyOf(sources.annotated());
    this.encoding = sources.encoding();
    this.state = state;
  }

  /** To drop an entry takes proof: that its source was seen once, or that its class is gone. */
  boolean isCurrent(Entry entry) throws IOException {
    Optional<String> seen = state.get(ORIGIN + entry.provider());
    // Without the ledger, the generator takes a forwarding class for its own origin.
    String origin = entry.source().isPresent() ? entry.origin() : seen.orElse(entry.origin());
    if (entry.source().filter(annotated::contains).isPresent() || declared().contains(origin)) {
      state.put(ORIGIN + entry.provider(), origin);
      return true;
    }
    Optional<Path> elsewhere = entry.source().filter(Files::exists);
    return elsewhere.isPresent()
        ? ServiceTraces.anyIsAnnotated(List.of(elsewhere.get()), encoding)
        : seen.isEmpty() && Files.exists(layout.classFile(entry.provider()));
  }

  /** Only javac tells the generator a class's source, so the others have to be searched for. */
  private Set<String> declared() throws IOException {
    if (declared == null) {
      Set<String> names = new HashSet<>();
      for (Path source : annotated) {
        String code = JavaText.codeOf(new String(Files.readAllBytes(source), encoding));
        Matcher home = PACKAGE.matcher(code);
        String prefix = home.find() ? home.group(1) + "." : "";
        TYPE.matcher(code).results().forEach(type -> names.add(prefix + type.group(1)));
      }
      declared = names;
    }
    return declared;
  }
}
