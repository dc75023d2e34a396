package dev.spindle.maven.project;

import dev.spindle.hints.build.CheckChoices;
import dev.spindle.hints.build.JavacArguments;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/**
 * One execution of the compiler plugin, as the pom sets it up.
 *
 * @param arguments for the compiler, from all the parameters that take some
 */
public record Compilation(
    String id,
    String phase,
    boolean test,
    Configuration configuration,
    List<Path> roots,
    List<String> arguments,
    Jdk jdk) {
  public static final String PLUGIN = "maven-compiler-plugin";

  /** Those that are not skipped, in order. */
  public static List<Compilation> allOf(
      boolean test, MavenSession session, MavenProject project, ToolchainManager toolchains) {
    List<Compilation> all = new ArrayList<>();
    for (Map.Entry<PluginExecution, Configuration> execution :
        Configuration.ofExecutions(PLUGIN, test ? "testCompile" : "compile", session, project)
            .entrySet()) {
      Configuration configuration = execution.getValue();
      if (test
          ? configuration.flag("skip", "maven.test.skip")
          : configuration.flag("skipMain", "maven.main.skip")) {
        continue;
      }
      List<String> declared = configuration.list("compileSourceRoots");
      List<Path> roots = new ArrayList<>();
      for (String root :
          !declared.isEmpty()
              ? declared
              : test ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots()) {
        roots.add(configuration.path(root));
      }
      all.add(
          new Compilation(
              execution.getKey().getId(),
              Objects.requireNonNullElse(
                  execution.getKey().getPhase(), test ? "test-compile" : "compile"),
              test,
              configuration,
              roots,
              argumentsOf(configuration, test),
              Jdk.of(configuration, toolchains)));
    }
    return all;
  }

  private static List<String> argumentsOf(Configuration configuration, boolean test) {
    List<String> arguments = new ArrayList<>();
    Map<String, String> ofTests = test ? configuration.map("testCompilerArguments") : Map.of();
    for (Map.Entry<String, String> pair :
        (ofTests.isEmpty() ? configuration.map("compilerArguments") : ofTests).entrySet()) {
      String option = "-" + pair.getKey();
      arguments.addAll(
          pair.getValue().isEmpty()
              ? List.of(option)
              : option.startsWith("-A")
                  ? List.of(option + "=" + pair.getValue())
                  : List.of(option, pair.getValue()));
    }
    Optional<String> single =
        test ? configuration.child("testCompilerArgument").text() : Optional.empty();
    (single.isPresent() ? single : configuration.child("compilerArgument").text())
        .ifPresent(arguments::add);
    arguments.addAll(configuration.list("compilerArgs"));
    return arguments;
  }

  public MavenProject project() {
    return configuration.project();
  }

  public Optional<String> option(String... names) {
    return JavacArguments.valueOf(arguments, names);
  }

  /** The folder that the project's other steps know as its classes. */
  public Path classes() {
    return configuration.path(
        configuration
            .child("outputDirectory")
            .text()
            .orElse(
                test
                    ? project().getBuild().getTestOutputDirectory()
                    : project().getBuild().getOutputDirectory()));
  }

  /** Where javac writes, which for the versioned part of a multi-release jar is below that. */
  public Path output() {
    return configuration.flag("multiReleaseOutput", "")
        ? classes().resolve("META-INF/versions/" + release().orElse(""))
        : classes();
  }

  public Path generated() {
    return configuration.path(
        configuration
            .child(test ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory")
            .text()
            .orElse(
                project().getBuild().getDirectory()
                    + (test
                        ? "/generated-test-sources/test-annotations"
                        : "/generated-sources/annotations")));
  }

  public Charset encoding() {
    return configuration
        .text("encoding", "encoding")
        .or(() -> configuration.property("project.build.sourceEncoding"))
        .map(Charset::forName)
        .orElse(Charset.defaultCharset());
  }

  public Optional<String> release() {
    return level("release", "testRelease").or(() -> option("--release"));
  }

  /** The plugin's own default is 8. */
  public String source() {
    return level("source", "testSource").orElse("8").replaceFirst("^1\\.[5-8]$|^[5-7]$", "8");
  }

  private Optional<String> level(String name, String ofTests) {
    Optional<String> level =
        test ? configuration.text(ofTests, "maven.compiler." + ofTests) : Optional.empty();
    return level.isPresent() ? level : configuration.text(name, "maven.compiler." + name);
  }

  /** "none", "only", "full" or "". */
  public String proc() {
    for (String argument : arguments) {
      if (argument.startsWith("-proc:")) {
        return argument.substring("-proc:".length());
      }
    }
    return configuration.text("proc", "maven.compiler.proc").orElse("");
  }

  public boolean usesJavac() {
    return configuration
        .text("compilerId", "maven.compiler.compilerId")
        .orElse("javac")
        .startsWith("javac");
  }

  /** The flags of the Error Prone that runs in this compilation, if one does. */
  public Optional<List<String>> errorProne() {
    // A forked javac runs in the module's folder.
    return CheckChoices.errorProneAmong(
        arguments,
        configuration.flag("fork", "maven.compiler.fork")
            ? project().getBasedir().toPath()
            : Path.of(""));
  }

  /** The Java files below a root that it takes. */
  Map<Path, BasicFileAttributes> sourcesIn(Path root) throws IOException {
    List<String> includes = configuration.list(test ? "testIncludes" : "includes");
    List<String> excludes = configuration.list(test ? "testExcludes" : "excludes");
    Map<Path, BasicFileAttributes> files = FileTree.of(root);
    for (Iterator<Path> all = files.keySet().iterator(); all.hasNext(); ) {
      Path file = all.next();
      if (!file.toString().endsWith(".java")
          || (!includes.isEmpty() && !matchesAny(includes, root, file))
          || (!excludes.isEmpty() && matchesAny(excludes, root, file))) {
        all.remove();
      }
    }
    return files;
  }

  private static boolean matchesAny(List<String> patterns, Path root, Path file) {
    return patterns.stream().anyMatch(pattern -> FileTree.matches(pattern, root.relativize(file)));
  }
}
