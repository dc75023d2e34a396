package dev.spindle.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.build.Traces;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;

/** As a value source, it lets the configuration cache outlive an edit that leaves the answer. */
public abstract class MentionsSpindle implements ValueSource<Boolean, MentionsSpindle.Sources> {
  public interface Sources extends ValueSourceParameters {
    ConfigurableFileCollection getRoots();
  }

  @Override
  public Boolean obtain() {
    Set<File> files =
        getParameters()
            .getRoots()
            .getAsFileTree()
            .matching(all -> all.include("**/*.java"))
            .getFiles();
    try {
      return Traces.in(files.stream().map(File::toPath).toList(), UTF_8).annotations();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
