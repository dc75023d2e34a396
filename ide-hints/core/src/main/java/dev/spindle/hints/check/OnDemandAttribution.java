package dev.spindle.hints.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.util.Context;
import dev.spindle.checks.compilation.SourceObserver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;

/** Has javac attribute a file only when a check needs it, and notes what the checks have read. */
final class OnDemandAttribution implements SourceObserver {
  private final JavaCompiler javac;
  private Function<CompilationUnitTree, Optional<Set<String>>> receivers = unit -> Optional.empty();
  private final Map<CompilationUnitTree, List<Env<AttrContext>>> waiting = new HashMap<>();
  private final Set<CompilationUnitTree> needed = new HashSet<>();
  private final Set<CompilationUnitTree> reliedOn = new HashSet<>();
  private final Set<TypeElement> lookedUp = new HashSet<>();
  private final Set<String> words = new TreeSet<>();
  private final Set<Path> resourceRoots = new LinkedHashSet<>();
  private boolean reliesOnAll;

  /** javac must have entered the files. */
  OnDemandAttribution(Context context) {
    this.javac = JavaCompiler.instance(context);
    for (Env<AttrContext> env : Todo.instance(context)) {
      waiting.computeIfAbsent(env.toplevel, unused -> new ArrayList<>()).add(env);
    }
  }

  void learnReceiversFrom(Function<CompilationUnitTree, Optional<Set<String>>> classFiles) {
    receivers = classFiles;
  }

  @Override
  public void needs(CompilationUnitTree unit) {
    reliesOnText(unit);
    if (needed.add(unit)) {
      waiting.getOrDefault(unit, List.of()).forEach(javac::attribute);
    }
  }

  @Override
  public void reliesOnText(CompilationUnitTree unit) {
    reliedOn.add(unit);
  }

  @Override
  public void lookedUp(TypeElement type) {
    lookedUp.add(type);
  }

  @Override
  public void searched(String word, List<CompilationUnitTree> found) {
    words.add(word);
    reliedOn.addAll(found);
  }

  @Override
  public void readResources(List<Path> roots) {
    resourceRoots.addAll(roots);
  }

  @Override
  public void wentThroughAll() {
    reliesOnAll = true;
  }

  @Override
  public Optional<Set<String>> receiversOfClassesIn(CompilationUnitTree unit) {
    return receivers.apply(unit);
  }

  /** The files whose members the checks may have seen. */
  Set<CompilationUnitTree> usedFiles(Context context) {
    return UsedFiles.by(reliedOn, lookedUp, context);
  }

  boolean reliesOnTextOf(CompilationUnitTree unit) {
    return reliesOnAll || reliedOn.contains(unit);
  }

  List<String> words() {
    return List.copyOf(words);
  }

  List<Path> resourceRoots() {
    return List.copyOf(resourceRoots);
  }
}
