package dev.spindle.maven.project;

import dev.spindle.hints.build.CheckChoices;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.JavacArguments;
import dev.spindle.hints.build.Jdk;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/**
 * One execution of the compiler plugin, as the pom sets it up.
 *
 * @param arguments for the compiler, from all the parameters that take some
 */
public record CompilerExecution(
    String id,
    boolean test,
    Configuration configuration,
    List<Path> roots,
    List<String> arguments,
    Jdk jdk) {
  public static final String PLUGIN = "maven-compiler-plugin";

  public static final String PLUGIN_KEY = "org.apache.maven.plugins:" + PLUGIN;

  /** In order, with those that are skipped. */
  public static List<CompilerExecution> allOf(
      boolean test, MavenSession session, MavenProject project, ToolchainManager toolchains) {
    List<CompilerExecution> all = new ArrayList<>();
    Configuration.ofExecutions(PLUGIN, Set.of(test ? "testCompile" : "compile"), session, project)
        .forEach(
            (execution, configuration) ->
                all.add(of(execution.getId(), test, configuration, toolchains)));
    return all;
  }

  public static CompilerExecution of(
      String id, boolean test, Configuration configuration, ToolchainManager toolchains) {
    List<String> declared = configuration.list("compileSourceRoots");
    return new CompilerExecution(
        id,
        test,
        configuration,
        (declared.isEmpty() ? SourceSet.rootsOf(configuration.project(), test) : declared)
            .stream().map(configuration::path).toList(),
        argumentsOf(configuration, test),
        new Toolchains(configuration, test, toolchains).jdk());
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

  /** Tells it from every other compilation of the build. */
  public String key() {
    return project().getId() + (test ? " test " : " main ") + id;
  }

  public boolean isSkipped() {
    return test
        ? configuration.flag("skip", "maven.test.skip")
        : configuration.flag("skipMain", "maven.main.skip");
  }

  /** An older compiler plugin ignores a parameter that came with this version. */
  public boolean pluginIsAtLeast(String version) {
    return Configuration.isAtLeast(project().getPlugin(PLUGIN_KEY), version);
  }

  public Optional<String> option(String... names) {
    return JavacArguments.valueOf(arguments, names);
  }

  /** The folder that the project's other steps know as its classes. */
  public Path classes() {
    return configuration.path(
        configuration.textOr("outputDirectory", SourceSet.classesOf(project(), test).toString()));
  }

  /** Where javac writes, which for the versioned part of a multi-release jar is below that. */
  public Path output() {
    return configuration.flag("multiReleaseOutput", "")
        ? classes().resolve("META-INF/versions/" + release().orElse(""))
        : classes();
  }

  public Path generated() {
    String usual =
        test ? "generated-test-sources/test-annotations" : "generated-sources/annotations";
    String name = test ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory";
    return configuration.path(
        configuration.textOr(name, project().getBuild().getDirectory() + "/" + usual));
  }

  public Charset encoding() {
    return configuration
        .text("encoding", "encoding")
        .or(() -> configuration.property("project.build.sourceEncoding"))
        .map(Charset::forName)
        .orElse(Charset.defaultCharset());
  }

  public Optional<String> release() {
    return level("release", "testRelease")
        .filter(unused -> pluginIsAtLeast("3.6.0"))
        .or(() -> option("--release"));
  }

  /** The plugin's own default is 8. */
  public String source() {
    return declaredLevel("source", "testSource")
        .orElse("8")
        .replaceFirst("^1\\.[5-8]$|^[5-7]$", "8");
  }

  /** The pom's source or target level. An argument comes later than a parameter, and so wins. */
  public Optional<String> declaredLevel(String name, String ofTests) {
    return option("-" + name, "--" + name).or(() -> level(name, ofTests));
  }

  private Optional<String> level(String name, String ofTests) {
    Optional<String> level =
        test ? configuration.text(ofTests, "maven.compiler." + ofTests) : Optional.empty();
    return level.isPresent() ? level : configuration.text(name, "maven.compiler." + name);
  }

  /** "none", "only", "full" or "". */
  public String proc() {
    return procOf(configuration, test);
  }

  static String procOf(Configuration configuration, boolean test) {
    for (String argument : argumentsOf(configuration, test)) {
      if (argument.startsWith("-proc:")) {
        return argument.substring("-proc:".length());
      }
    }
    return (Configuration.isAtLeast(configuration.project().getPlugin(PLUGIN_KEY), "3.13.0")
            ? configuration.text("proc", "maven.compiler.proc")
            : configuration.child("proc").text())
        .orElse("");
  }

  public boolean usesJavac() {
    return configuration
        .text("compilerId", "maven.compiler.compilerId")
        .orElse("javac")
        .startsWith("javac");
  }

  /** Whether a javac compiles that is too old for the generator. ecj runs in Maven's JVM. */
  public boolean needsRelay() {
    return jdk.isOld() && usesJavac();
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

  /** Of what decides how the sources are compiled. */
  public String settings() {
    return new Fingerprint()
        .add(Artifacts.VERSION)
        .add(configuration.outline())
        .add(String.join("\n", arguments))
        .add(release().orElse(source()))
        .add(proc())
        .add(encoding().name())
        .add(jdk.home().toString())
        .text();
  }

  /** The class file by whose date the compiler plugin judges a source. */
  public Path classOf(Path source) {
    Path root = roots.stream().filter(source::startsWith).findFirst().orElseThrow();
    return output().resolve(root.relativize(source).toString().replaceFirst("java$", "class"));
  }

  /** Which of the files below a root it compiles. */
  Predicate<Path> takesFrom(Path root) {
    Predicate<Path> selected =
        FileTree.selector(
            configuration.list(test ? "testIncludes" : "includes"),
            configuration.list(test ? "testExcludes" : "excludes"),
            root);
    return file -> file.toString().endsWith(".java") && selected.test(file);
  }
}
