package dev.spindle.gradle;

import java.io.File;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.plugins.ide.eclipse.model.Classpath;
import org.gradle.plugins.ide.eclipse.model.EclipseModel;
import org.gradle.plugins.ide.eclipse.model.Library;
import org.gradle.plugins.ide.idea.model.IdeaModel;
import org.gradle.plugins.ide.idea.model.Module;
import org.gradle.plugins.ide.idea.model.SingleEntryModuleLibrary;
import org.jspecify.annotations.Nullable;

/**
 * Gradle's plugins for IDEs make a library of each further folder of a source set's output. Those
 * of the merged service files are only for archives, so they are taken out again.
 */
record IdeSetup(Project project) {
  void apply() {
    project.getPluginManager().withPlugin("eclipse", applied -> hideFromEclipse());
    project.getPluginManager().withPlugin("idea", applied -> hideFromIdea());
  }

  private void hideFromEclipse() {
    Action<Classpath> hide =
        classPath ->
            classPath
                .getEntries()
                .removeIf(
                    entry -> entry instanceof Library one && isMerged(one.getLibrary().getFile()));
    // The Eclipse plugin makes this part of its model once it has seen a Java plugin too.
    project.afterEvaluate(
        evaluated ->
            project
                .getExtensions()
                .getByType(EclipseModel.class)
                .getClasspath()
                .getFile()
                .whenMerged(hide));
  }

  private void hideFromIdea() {
    Action<Module> hide =
        module ->
            module
                .getDependencies()
                .removeIf(
                    entry ->
                        entry instanceof SingleEntryModuleLibrary one
                            && isMerged(one.getLibraryFile()));
    project.getExtensions().getByType(IdeaModel.class).getModule().getIml().whenMerged(hide);
  }

  private boolean isMerged(@Nullable File library) {
    return library != null
        && SpindlePlugin.folderOf(project, MergeSetup.FOLDER)
            .get()
            .getAsFile()
            .equals(library.getParentFile());
  }
}
