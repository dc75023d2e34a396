package org.gradle.internal.compiler.java;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.File;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;

/**
 * Stands in for the one class of Gradle's compiler that its API jar lacks. It tells Gradle which
 * classes each source gave. Unlike the real one, it says nothing of inlined constants.
 */
public final class IncrementalCompileTask implements JavaCompiler.CompilationTask {
  private final JavacTask javac;
  private final Consumer<Map<String, Set<String>>> receiver;
  private final Map<String, Set<String>> classesBySource = new TreeMap<>();

  @SuppressWarnings("UnusedVariable") // Gradle calls this very signature.
  public IncrementalCompileTask(
      JavaCompiler.CompilationTask task,
      Function<File, Optional<String>> relativePath,
      Consumer<String> beforeOverwriting,
      Consumer<Map<String, Set<String>>> receiver,
      BiConsumer<String, String> accessibleConstants,
      BiConsumer<String, String> privateConstants) {
    this.javac = (JavacTask) task;
    this.receiver = receiver;
    javac.addTaskListener(
        new TaskListener() {
          @Override
          public void started(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.GENERATE) {
              String name = nameOf(event);
              beforeOverwriting.accept(name);
              relativePath
                  .apply(new File(event.getSourceFile().getName()))
                  .ifPresent(
                      source ->
                          classesBySource
                              .computeIfAbsent(source, unused -> new TreeSet<>())
                              .add(name));
            }
          }
        });
  }

  private String nameOf(TaskEvent event) {
    return event.getSourceFile().isNameCompatible("module-info", JavaFileObject.Kind.SOURCE)
        ? "module-info"
        : javac.getElements().getBinaryName(event.getTypeElement()).toString();
  }

  @Override
  public Boolean call() {
    try {
      return javac.call();
    } finally {
      receiver.accept(classesBySource);
    }
  }

  @Override
  public void addModules(Iterable<String> modules) {
    javac.addModules(modules);
  }

  @Override
  public void setProcessors(Iterable<? extends Processor> processors) {
    javac.setProcessors(processors);
  }

  @Override
  public void setLocale(Locale locale) {
    javac.setLocale(locale);
  }
}
