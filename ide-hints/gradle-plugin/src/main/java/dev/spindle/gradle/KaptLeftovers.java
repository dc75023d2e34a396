package dev.spindle.gradle;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.FileTree;
import dev.spindle.model.GeneratedName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;

/**
 * Whether kapt's sources hold anything of the generator's. Without a processor kapt is skipped and
 * keeps its output, so the generator has to run once more after the last annotation is gone.
 */
public abstract class KaptLeftovers implements ValueSource<Boolean, KaptLeftovers.Output> {
  public interface Output extends ValueSourceParameters {
    DirectoryProperty getSources();
  }

  @Override
  public Boolean obtain() {
    try {
      for (Path file :
          FileTree.of(getParameters().getSources().get().getAsFile().toPath()).keySet()) {
        if (file.endsWith(GeneratedEntries.LEDGER) || GeneratedName.isGeneratedFile(file)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
