package dev.spindle.gradle.java8;

import dev.spindle.hints.java8.OldJvm;
import org.gradle.api.Plugin;
import org.gradle.api.Project;

/** The plugin {@code dev.spindle}. */
public final class PluginEntry implements Plugin<Project> {
  @Override
  public void apply(Project project) {
    if (OldJvm.isRunning()) {
      new OldDaemonSetup(project).apply();
      return;
    }
    try {
      project.getPluginManager().apply(Class.forName("dev.spindle.gradle.SpindlePlugin"));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("The jar of Spindle's plugin is damaged", e);
    }
  }
}
