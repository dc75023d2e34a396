package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Fingerprint;
import java.io.IOException;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.work.DisableCachingByDefault;

/** Looks at a compiled source set, and is up to date while that stays as it is. */
@DisableCachingByDefault(because = "Findings and records hold absolute paths")
public abstract class InspectTask extends CompilationTask {
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.ABSOLUTE)
  public FileCollection getSources() {
    return getCompilation().getSources();
  }

  @Classpath
  public FileCollection getClassPath() {
    return getCompilation().getClassPath();
  }

  /** All else that findings depend on. Gradle would refuse files that other tasks may write. */
  @Input
  public String getFingerprint() throws IOException {
    return getSources().isEmpty()
        ? getCompilation().serviceFiles().toString()
        : getCompilation().fingerprint();
  }

  /** Processors can change the classes of the same sources, also out of the build cache. */
  @Input
  public String getClassesStamp() throws IOException {
    return new Fingerprint()
        .add(FileTree.of(Adapters.pathOf(getCompilation().getClassOutput())))
        .text();
  }
}
