package dev.spindle.gradle;

import dev.spindle.gradle.tasks.OutOfSight;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gradle.api.artifacts.component.ComponentIdentifier;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSet;

/** Tells a task where a listed class can be that javac does not see. It waits for none of it. */
record OutOfSightSetup(ProjectSources sources) {
  void describe(OutOfSight places) {
    SourceSet set = sources.set();
    places.getOwnRoots().from((Callable<?>) sources::handWrittenRoots);
    places.getOtherRoots().from((Callable<?>) sources::otherRoots);
    places.getLaterRoots().from((Callable<?>) sources::generatedRootsAfterJavac);
    places.getClassFolders().from((Callable<?>) () -> set.getOutput().getClassesDirs());
    places.getFurtherOutputs().from((Callable<?>) () -> set.getOutput().getDirs());
    places.getMergedServiceFiles().set(MergeSetup.folderOf(sources.project(), set));
  }

  void addRuntimePath(OutOfSight places) {
    places.getRuntimePath().from(runtimeOnly(any -> true));
    places.getProjectsAtRunTime().from(runtimeOnly(ProjectComponentIdentifier.class::isInstance));
  }

  private Callable<Object> runtimeOnly(Predicate<ComponentIdentifier> wanted) {
    return () -> mayHaveEntries() ? viewOfRuntimeOnly(wanted) : List.of();
  }

  private boolean mayHaveEntries() {
    return SourceSet.isMain(sources.set())
        || sources.handWrittenResourceRoots().stream()
            .anyMatch(root -> new File(root, ServiceFileFormat.FOLDER).isDirectory());
  }

  private FileCollection viewOfRuntimeOnly(Predicate<ComponentIdentifier> wanted) {
    SourceSet set = sources.set();
    Set<ComponentIdentifier> compiledAgainst =
        sources
            .configuration(set.getCompileClasspathConfigurationName())
            .getIncoming()
            .getResolutionResult()
            .getAllComponents()
            .stream()
            .map(ResolvedComponentResult::getId)
            .collect(Collectors.toSet());
    return sources
        .configuration(set.getRuntimeClasspathConfigurationName())
        .getIncoming()
        .artifactView(
            view -> {
              view.setLenient(true);
              view.componentFilter(id -> !compiledAgainst.contains(id) && wanted.test(id));
            })
        .getFiles();
  }
}
