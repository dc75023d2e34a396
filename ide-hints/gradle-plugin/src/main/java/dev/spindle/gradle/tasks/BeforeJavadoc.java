package dev.spindle.gradle.tasks;

import java.io.IOException;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.tasks.javadoc.Javadoc;

/** Supplies the annotations to Javadoc, where only generated sources have them. */
public final class BeforeJavadoc implements Action<Task> {
  private final SpindleJars jars;

  public BeforeJavadoc(SpindleJars jars) {
    this.jars = jars;
  }

  @Override
  public void execute(Task task) {
    Javadoc javadoc = (Javadoc) task;
    try {
      if (!SpindleJars.has(javadoc.getClasspath(), SpindleJars.ANNOTATIONS)
          && Adapters.hasAnnotations(javadoc.getSource(), javadoc.getOptions().getEncoding())) {
        javadoc.setClasspath(jars.withAnnotations(javadoc.getClasspath()));
      }
    } catch (IOException e) {
      throw new GradleException("Spindle cannot supply its annotations: " + e.getMessage(), e);
    }
  }
}
