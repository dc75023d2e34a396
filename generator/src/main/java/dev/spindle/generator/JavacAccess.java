package dev.spindle.generator;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;

/** What javac's public API offers beyond the standard one. The generator also works without it. */
record JavacAccess(Trees trees, JavacTask task) {

  static Optional<JavacAccess> of(ProcessingEnvironment environment) {
    try {
      ProcessingEnvironment javac = unwrapped(environment);
      return Optional.of(new JavacAccess(Trees.instance(javac), JavacTask.instance(javac)));
    } catch (ReflectiveOperationException | RuntimeException wrappedByBuildTool) {
      return Optional.empty();
    }
  }

  /** That API takes only javac's own environment, and Gradle has no getter for it. */
  private static ProcessingEnvironment unwrapped(ProcessingEnvironment environment)
      throws ReflectiveOperationException {
    if (!GradleAggregator.isGradles(environment)) {
      return environment;
    }
    Field delegate = environment.getClass().getDeclaredField("delegate");
    delegate.setAccessible(true);
    return (ProcessingEnvironment) delegate.get(environment);
  }

  Optional<JavaFileObject> sourceOf(TypeElement type) {
    TreePath path = trees.getPath(type);
    return path == null ? Optional.empty() : Optional.of(path.getCompilationUnit().getSourceFile());
  }

  /** Runs the action once every processor has had the current round. */
  void afterRound(Runnable action) {
    after(TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND, action);
  }

  void afterCompilation(Runnable action) {
    after(TaskEvent.Kind.COMPILATION, action);
  }

  private void after(TaskEvent.Kind step, Runnable action) {
    task.addTaskListener(
        new TaskListener() {
          private boolean done;

          @Override
          public void finished(TaskEvent event) {
            if (!done && event.getKind() == step) {
              done = true;
              action.run();
            }
          }
        });
  }
}
