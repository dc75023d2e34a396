package dev.spindle.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.spindle.testing.Build;
import dev.spindle.testing.Command;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A JDK and an Error Prone, with Spindle's packaged jars, each run as a process of its own. */
enum Toolchain {
  /** The JDK that runs the build, with the oldest Error Prone. */
  OLDEST(System.getProperty("java.home"), "toolchain/error_prone_core.jar"),
  NEWEST(System.getenv("JDK25_HOME"), "inputs/error_prone_core-with-dependencies.jar");

  static final Path ANNOTATIONS = jar("toolchain/spindle-annotations.jar");
  static final List<Path> GENERATOR = List.of(ANNOTATIONS, jar("toolchain/spindle-generator.jar"));

  private final String home;
  private final String errorProne;

  Toolchain(String home, String errorProne) {
    this.home = home;
    this.errorProne = errorProne;
  }

  /** Also prints the reason, which Maven would only put into its reports. */
  static void skipUnless(boolean condition, String reason) {
    if (!condition) {
      System.out.println("Skipped: " + reason);
    }
    assumeTrue(condition, reason);
  }

  static Path jar(String name) {
    return Path.of("target", name).toAbsolutePath();
  }

  static Path input(String artifact) {
    return jar("inputs/" + artifact + ".jar");
  }

  String home() {
    skipUnless(home != null && !home.isEmpty(), "JDK25_HOME is not set, so JDK 25 is not tested");
    return home;
  }

  List<Path> errorProne() {
    return List.of(jar(errorProne), jar("toolchain/dataflow-errorprone.jar"));
  }

  List<Path> processorPath() {
    List<Path> jars = new ArrayList<>(GENERATOR);
    jars.add(jar("toolchain/spindle-checks.jar"));
    jars.addAll(errorProne());
    return jars;
  }

  /** The flags that let Error Prone, and Lombok, into javac. */
  static List<String> jvmFlags() {
    return Stream.of(
            "api",
            "code",
            "comp",
            "file",
            "jvm",
            "main",
            "model",
            "parser",
            "processing",
            "tree",
            "util")
        .map(name -> "-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED")
        .toList();
  }

  /** Compiles src to out, with further jars in front on the processor path. */
  Build compile(Project project, List<Path> processors, String errorProneFlags, String... options) {
    List<String> arguments = new ArrayList<>(jvmFlags());
    arguments.addAll(
        List.of(
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            ("-Xplugin:ErrorProne " + errorProneFlags).trim(),
            "-processorpath",
            Project.join(Stream.concat(processors.stream(), processorPath().stream()).toList())));
    arguments.addAll(List.of(options));
    return javac(project, arguments);
  }

  /** Compiles src to out with the SpindleHints plugin, whose arguments follow its name. */
  Build compileWithHints(Project project, String hints, String errorProneFlags, String... options) {
    List<String> all = new ArrayList<>(List.of("-Xplugin:SpindleHints " + hints));
    boolean modular =
        project.sources().stream().anyMatch(file -> file.endsWith("module-info.java"));
    all.addAll(
        options.length > 0
            ? List.of(options)
            : List.of(modular ? "--module-path" : "--class-path", ANNOTATIONS.toString()));
    return compile(
        project,
        List.of(input("lombok"), input("spindle-ide-hints"), input("spindle-audit"), input("gson")),
        errorProneFlags,
        all.toArray(String[]::new));
  }

  /** A copy of the demo's faulty project. */
  static Project faultyProject(Path folder) {
    return new Project(folder).copy(Manual.CHECKOUT.resolve("examples/demo/faulty-project"), "src");
  }

  Build javac(Project project, List<String> options) {
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(
        List.of("-encoding", "UTF-8", "-d", project.folder("out"), "-s", project.folder("gen")));
    project.sources().forEach(file -> arguments.add(project.path("").relativize(file).toString()));
    return run(project, "javac", arguments.toArray(String[]::new));
  }

  Build run(Project project, String tool, String... arguments) {
    List<String> command = new ArrayList<>(List.of(Path.of(home(), "bin", tool).toString()));
    // These processes are short-lived, and the optimising compiler only slows them down.
    command.add(tool.equals("java") ? "-XX:TieredStopAtLevel=1" : "-J-XX:TieredStopAtLevel=1");
    command.addAll(List.of(arguments));
    return Command.run(project.path(""), Map.of(), command);
  }

  /** Runs the audit's packaged jar, in the heap that the manual states. */
  Build audit(Project project, String... arguments) {
    List<String> all =
        new ArrayList<>(List.of("-Xmx256m", "-jar", input("spindle-audit-all").toString()));
    all.addAll(List.of(arguments));
    return run(project, "java", all.toArray(String[]::new));
  }

  /** Copies the files of a jar into a project's folder. */
  static void unpack(Path jar, Project project, String folder, Predicate<String> wanted) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && wanted.test(entry.getName())) {
          project.write(folder + "/" + entry.getName(), zip.getInputStream(entry).readAllBytes());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
