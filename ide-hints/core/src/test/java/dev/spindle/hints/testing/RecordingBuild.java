package dev.spindle.hints.testing;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** javac in this JVM, with the generator, Error Prone and the SpindleHints plugin. */
public final class RecordingBuild {
  public static final String SHA = "src/hashes/Sha256.java";
  public static final String MD5 = "src/hashes/Md5.java";
  public static final String MODULE = "src/module-info.java";

  private RecordingBuild() {}

  /** A copy of the demo's faulty project. */
  public static Project faultyProject(Path folder) {
    return new Project(folder).copy(Path.of("../../examples/demo/faulty-project"), "src");
  }

  /** The same, once it has failed to build. */
  public static Project recordedProject(Path folder) {
    Project project = faultyProject(folder);
    compile(project, "").assertFailed();
    return project;
  }

  /** Leaves the record and the report in the project's folder "hints". */
  public static Build compile(Project project, String errorProneFlags, String... options) {
    return compile(project, project.sources(), argumentsFor(project), errorProneFlags, options);
  }

  public static String argumentsFor(Project project) {
    return "dir=" + project.path("hints") + " root=" + project.path("");
  }

  /** The options come last, and so can replace these. */
  public static Build compile(
      Project project, List<Path> files, String hints, String errorProneFlags, String... options) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "-XDcompilePolicy=simple",
                "--should-stop=ifError=FLOW",
                "-Xplugin:SpindleHints " + hints,
                ("-Xplugin:ErrorProne " + errorProneFlags).strip(),
                "-processorpath",
                Project.join(generator())));
    all.addAll(List.of(options));
    return project.compile(files, all.toArray(String[]::new));
  }

  public static List<Path> generator() {
    return List.of(
        Project.locationOf("dev.spindle.generator.SpindleProcessor"),
        Project.locationOf("dev.spindle.ServiceProvider"));
  }

  public static SarifReport report(Project project) {
    return SarifReport.read(project.path("hints/spindle.sarif"), project.path(""));
  }

  /** The name of the project's one record. */
  public static String recordIn(Project project) {
    return project.snapshot("").keySet().stream()
        .filter(name -> name.endsWith("-build.json"))
        .findFirst()
        .orElseThrow();
  }
}
