package dev.spindle.maven.project;

import dev.spindle.hints.build.CheckNames;
import dev.spindle.hints.build.Jdk;
import dev.spindle.hints.build.Worker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.ArtifactTypeRegistry;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.resolution.DependencyResult;

/** Resolves the jars that Spindle and a project's processors need, each set once in a build. */
public final class Artifacts {
  public static final String GROUP = "dev.spindle";
  public static final String ANNOTATIONS = "spindle-annotations";
  public static final String GENERATOR = "spindle-generator";
  public static final String CHECKS = "spindle-checks";
  public static final String VERSION =
      String.valueOf(Artifacts.class.getPackage().getImplementationVersion());

  private final RepositorySystem system;
  private final MavenSession session;
  private final Map<List<List<Dependency>>, List<Path>> resolved = new ConcurrentHashMap<>();

  public Artifacts(RepositorySystem system, MavenSession session) {
    this.system = system;
    this.session = session;
  }

  /** One of Spindle's own, with its dependencies. */
  public List<Path> ofSpindle(String artifact, MavenProject project) throws IOException {
    return resolve(
        List.of(dependency(GROUP, artifact, VERSION, "")),
        List.of(),
        project.getRemotePluginRepositories());
  }

  public List<String> checkNames(MavenProject project) throws IOException {
    return CheckNames.in(ofSpindle(CHECKS, project).get(0));
  }

  /** Any artifact, with what it needs as a dependency of the project, or as one of its plugins. */
  public void fetch(
      String group, String artifact, String version, List<RemoteRepository> repositories)
      throws IOException {
    resolve(new CollectRequest(dependency(group, artifact, version, ""), repositories));
  }

  public List<Path> ofWorker(Jdk jdk, MavenProject project) throws IOException {
    Dependency hints =
        dependency(GROUP, "spindle-ide-hints", VERSION, "")
            .setExclusions(List.of(new Exclusion("org.eclipse.lsp4j", "*", "*", "*")));
    Dependency errorProne =
        dependency(
            "com.google.errorprone",
            "error_prone_check_api",
            Worker.errorProneFor(jdk.release()),
            "");
    // The hints leave out the audit's ASM, which the worker needs.
    Dependency audit =
        dependency(GROUP, "spindle-audit", VERSION, "")
            .setExclusions(List.of(new Exclusion("info.picocli", "*", "*", "*")));
    return resolve(
        List.of(errorProne, hints, audit), List.of(), project.getRemotePluginRepositories());
  }

  /** The compiler plugin's {@code annotationProcessorPaths}, resolved as that does it. */
  List<Path> ofProcessors(Configuration compiler) throws IOException {
    MavenProject project = compiler.project();
    List<org.apache.maven.model.Dependency> managed = managedBy(project);
    List<Dependency> dependencies = new ArrayList<>();
    for (Configuration path : compiler.child(Processors.PATHS).children()) {
      String group = path.textOr("groupId", "");
      String artifact = path.textOr("artifactId", "");
      String version = path.textOr("version", "");
      for (org.apache.maven.model.Dependency one : managed) {
        if (version.isEmpty()
            && one.getGroupId().equals(group)
            && one.getArtifactId().equals(artifact)) {
          version = one.getVersion();
        }
      }
      if (version.isEmpty()) {
        throw new IOException(
            "The annotation processor %s:%s has no version".formatted(group, artifact));
      }
      List<Exclusion> exclusions = new ArrayList<>();
      for (Configuration one : path.child("exclusions").children()) {
        exclusions.add(
            new Exclusion(one.textOr("groupId", "*"), one.textOr("artifactId", "*"), "*", "*"));
      }
      dependencies.add(
          dependency(group, artifact, version, path.textOr("classifier", ""))
              .setExclusions(exclusions));
    }
    ArtifactTypeRegistry types = session.getRepositorySession().getArtifactTypeRegistry();
    List<Dependency> versions =
        compiler.flag("annotationProcessorPathsUseDepMgmt", "")
            ? managed.stream().map(one -> RepositoryUtils.toDependency(one, types)).toList()
            : List.of();
    return resolve(dependencies, versions, project.getRemoteProjectRepositories());
  }

  /**
   * Those of the project's dependencies in the scope runtime that can be had at this point of the
   * build.
   */
  List<Path> ofRuntime(MavenProject project) {
    ArtifactTypeRegistry types = session.getRepositorySession().getArtifactTypeRegistry();
    CollectRequest request =
        new CollectRequest(
            project.getDependencies().stream()
                .map(one -> RepositoryUtils.toDependency(one, types))
                .toList(),
            managedBy(project).stream()
                .map(one -> RepositoryUtils.toDependency(one, types))
                .toList(),
            project.getRemoteProjectRepositories());
    DependencyResult result;
    try {
      result =
          system.resolveDependencies(
              session.getRepositorySession(),
              new DependencyRequest(
                  request,
                  (node, parents) ->
                      node.getDependency() != null
                          && node.getDependency().getScope().equals("runtime")));
    } catch (DependencyResolutionException partly) {
      result = partly.getResult();
    }
    return result.getArtifactResults().stream()
        .filter(ArtifactResult::isResolved)
        .map(one -> one.getArtifact().getFile().toPath().toAbsolutePath())
        .toList();
  }

  private static List<org.apache.maven.model.Dependency> managedBy(MavenProject project) {
    return project.getDependencyManagement() == null
        ? List.of()
        : project.getDependencyManagement().getDependencies();
  }

  private static Dependency dependency(
      String group, String artifact, String version, String classifier) {
    return new Dependency(
        new DefaultArtifact(group, artifact, classifier, "jar", version), "runtime");
  }

  private List<Path> resolve(
      List<Dependency> dependencies, List<Dependency> managed, List<RemoteRepository> repositories)
      throws IOException {
    List<Path> jars = resolved.get(List.of(dependencies, managed));
    if (jars == null) {
      jars = resolve(new CollectRequest(dependencies, managed, repositories));
      resolved.put(List.of(dependencies, managed), jars);
    }
    return jars;
  }

  private List<Path> resolve(CollectRequest request) throws IOException {
    try {
      return system
          .resolveDependencies(session.getRepositorySession(), new DependencyRequest(request, null))
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile().toPath().toAbsolutePath())
          .toList();
    } catch (DependencyResolutionException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
