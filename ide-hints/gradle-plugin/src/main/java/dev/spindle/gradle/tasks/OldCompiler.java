package dev.spindle.gradle.tasks;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.Jdk;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.output.RelayFolder;
import dev.spindle.project.BuildOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.process.CommandLineArgumentProvider;
import org.jspecify.annotations.Nullable;

/** Generates for a task whose javac is too old to run the generator. */
public final class OldCompiler {
  private final ObjectFactory objects;
  private final Provider<Workers> workers;
  private final ArtifactCollection worker;
  private final Provider<List<String>> jvmArguments;

  public OldCompiler(
      ObjectFactory objects,
      Provider<Workers> workers,
      ArtifactCollection worker,
      Provider<List<String>> jvmArguments) {
    this.objects = objects;
    this.workers = workers;
    this.worker = worker;
    this.jvmArguments = jvmArguments;
  }

  /** Whether the last compilation has left entries or a mark, which may have to go. */
  static boolean hasLeftovers(JavaCompile compile) {
    return Stream.of(GeneratedEntries.LEDGER, BuildOptions.FLAW_MARK)
        .map(generatedOf(compile)::resolve)
        .anyMatch(Files::exists);
  }

  private static Path classesOf(JavaCompile compile) {
    return Adapters.pathOf(compile.getDestinationDirectory());
  }

  private static Path generatedOf(JavaCompile compile) {
    return Adapters.pathOf(
        compile
            .getOptions()
            .getGeneratedSourceOutputDirectory()
            .orElse(compile.getDestinationDirectory()));
  }

  /** Runs the generator on Gradle's JDK, and gives the task the relay. */
  void generate(JavaCompile compile, Path build, SpindleJars jars, GeneratorOptions flags)
      throws IOException, InterruptedException {
    RelayFolder folder = new RelayFolder(build.resolve("spindle/relay/" + compile.getName()));
    SourceSetCompilation compilation = describe(compile, jars);
    workers
        .get()
        .on(Jdk.RUNNING.home(), Adapters.pathsOf(Adapters.filesOf(worker)), jvmArguments.get())
        .run(
            new Job(
                Job.Kind.GENERATE,
                compilation.record(),
                Adapters.textsOf(compilation.files()),
                build.toString(),
                List.of(),
                build.toString(),
                folder.dir().toString(),
                List.of(),
                List.of()));
    folder.withdraw(classesOf(compile), generatedOf(compile));

    CompileOptions options = compile.getOptions();
    FileCollection own = options.getAnnotationProcessorPath();
    List<String> names =
        RelayFolder.inPlaceOfGenerator(GeneratorOptions.namedAmong(options.getAllCompilerArgs()));
    options.getCompilerArgumentProviders().add(new RelayOptions(folder, flags, names, own));
    options.setAnnotationProcessorPath(
        objects
            .fileCollection()
            .from(folder.processorPathWith(Adapters.pathsOf(compilation.getProcessorPath()))));
  }

  /** As the task is now, after the script's own first actions. */
  private SourceSetCompilation describe(JavaCompile compile, SpindleJars jars) {
    CompileOptions options = compile.getOptions();
    SourceSetCompilation compilation = objects.newInstance(SourceSetCompilation.class);
    compilation.getSources().from(compile.getSource());
    compilation.getClassPath().from(compile.getClasspath());
    Optional.ofNullable(options.getAnnotationProcessorPath())
        .ifPresent(compilation.getProcessorPath()::from);
    Optional.ofNullable(options.getSourcepath()).ifPresent(compilation.getSourcePath()::from);
    Optional.ofNullable(options.getBootstrapClasspath())
        .ifPresent(compilation.getBootClassPath()::from);
    compilation.getExtensionDirs().set(options.getExtensionDirs());
    compilation.getClassOutput().set(classesOf(compile).toFile());
    compilation.getSourceOutput().set(generatedOf(compile).toFile());
    compilation.getProjectFolder().set(compile.getTemporaryDir());
    compilation.getEncoding().set(options.getEncoding());
    compilation.getRelease().set(options.getRelease());
    compilation.getSourceCompatibility().set(compile.getSourceCompatibility());
    compilation.getInferModulePath().set(compile.getModularity().getInferModulePath());
    compilation.getArguments().add(options::getAllCompilerArgs);
    Jdk jdk = Adapters.jdkOf(compile);
    compilation.getJdkHome().set(jdk.home().toString());
    compilation.getJdkRelease().set(jdk.release());
    compilation.getJars().set(jars);
    compilation.getHasKapt().set(false);
    return compilation;
  }

  /** The last action of a task that compiles Java. It does nothing unless the relay has run. */
  public static final class AfterCompilation implements Action<Task> {
    @Override
    public void execute(Task task) {
      JavaCompile compile = (JavaCompile) task;
      List<CommandLineArgumentProvider> providers =
          compile.getOptions().getCompilerArgumentProviders();
      for (CommandLineArgumentProvider provider : List.copyOf(providers)) {
        if (provider instanceof RelayOptions relay) {
          // Spindle's other tasks describe the compilation as the script has it.
          providers.remove(provider);
          compile.getOptions().setAnnotationProcessorPath(relay.ownPath());
          try {
            register(relay.folder(), compile);
          } catch (IOException e) {
            throw new GradleException(
                "Spindle cannot register the providers: " + e.getMessage(), e);
          }
        }
      }
    }

    private static void register(RelayFolder folder, JavaCompile compile) throws IOException {
      folder.register(classesOf(compile), generatedOf(compile), List.of());
      Path mark = generatedOf(compile).resolve(BuildOptions.FLAW_MARK);
      if (folder.hasFindings()) {
        Files.createDirectories(mark.resolveSibling(""));
        Files.write(mark, new byte[0]);
      } else {
        Files.deleteIfExists(mark);
      }
    }
  }

  /** What javac gets where the relay runs, and what is to be put back afterwards. */
  private record RelayOptions(
      RelayFolder folder,
      GeneratorOptions flags,
      List<String> processors,
      @Nullable FileCollection ownPath)
      implements CommandLineArgumentProvider {
    @Override
    public List<String> asArguments() {
      List<String> arguments = new ArrayList<>(flags.asArguments());
      if (!processors.isEmpty()) {
        arguments.addAll(List.of("-processor", String.join(",", processors)));
      }
      return arguments;
    }
  }
}
