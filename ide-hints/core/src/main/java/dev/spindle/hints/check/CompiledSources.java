package dev.spindle.hints.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import dev.spindle.audit.classfile.Names;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.basis.ClassFacts;
import dev.spindle.hints.basis.ClassOutput;
import dev.spindle.hints.basis.FindingsBasis;
import dev.spindle.hints.basis.SourceBasis;
import dev.spindle.hints.basis.SourceBasis.Reliance;
import dev.spindle.hints.basis.SourceFacts;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.tools.StandardJavaFileManager;

/** The sources of one compilation, with what their texts and their classes show. */
final class CompiledSources {
  private final BuildRecord build;
  private final ClassOutput output;
  private final Map<Path, SourceFacts> texts = new LinkedHashMap<>();
  private final Map<CompilationUnitTree, Compiled> units = new HashMap<>();
  private final Set<String> loaders = new HashSet<>();
  private String restOfOutput = "";

  private record Compiled(
      Path file, List<String> topLevels, SourceFacts text, ClassFacts classes) {}

  /** It reads them before javac does, so that the next build notices an edit in between. */
  CompiledSources(BuildRecord build, List<Path> given) throws IOException {
    this.build = build;
    this.output = new ClassOutput(Path.of(build.classOutput()));
    for (Path file : FindingsBasis.withGenerated(given, build.sourceOutput(), output)) {
      texts.put(file, SourceFacts.read(file, Charset.forName(build.encoding())));
    }
  }

  List<Path> files() {
    return List.copyOf(texts.keySet());
  }

  /** Whether javac has compiled sources that it found by itself, as it went through the code. */
  boolean haveImplicitOnes() throws IOException {
    for (String root : build.paths().getOrDefault("--source-path", List.of())) {
      if (output.sourcesIn(Path.of(root), texts.keySet()).stream()
          .anyMatch(file -> !file.endsWith("module-info.java"))) {
        return true;
      }
    }
    return false;
  }

  /** Only the parsed files tell which classes each has. */
  void readClassesOf(
      Iterable<? extends CompilationUnitTree> parsed, StandardJavaFileManager manager)
      throws IOException {
    Map<Path, CompilationUnitTree> byFile = new HashMap<>();
    parsed.forEach(unit -> byFile.put(manager.asPath(unit.getSourceFile()), unit));
    texts.forEach(
        (file, text) -> {
          if (text.generated() && byFile.containsKey(file)) {
            loaders.addAll(topLevelsOf(byFile.get(file)));
          }
        });
    Set<String> owned = new HashSet<>();
    texts.forEach(
        (file, text) -> {
          CompilationUnitTree unit = byFile.get(file);
          if (unit != null) {
            List<String> names = topLevelsOf(unit);
            owned.addAll(names);
            units.put(
                unit,
                new Compiled(file, names, text, ClassFacts.read(names, text, output, loaders)));
          }
        });
    restOfOutput = output.fingerprintWithout(owned);
  }

  private static List<String> topLevelsOf(CompilationUnitTree unit) {
    String packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
    List<String> names = new ArrayList<>();
    for (Tree tree : unit.getTypeDecls()) {
      if (tree instanceof ClassTree type) {
        names.add(Names.qualify(packageName, type.getSimpleName().toString()));
      }
    }
    return names;
  }

  /** Whether a check could have a finding in the file's code, and not just in its headers. */
  boolean concernsServices(CompilationUnitTree unit) {
    Compiled source = units.get(unit);
    return source == null
        || source.topLevels().isEmpty()
        || source.text().concernsServices()
        || source.classes().mayUseLoader();
  }

  Optional<Set<String>> receiversOfClassesIn(CompilationUnitTree unit) {
    return Optional.ofNullable(units.get(unit))
        .filter(unused -> !concernsServices(unit))
        .map(source -> source.classes().receivers());
  }

  FindingsBasis basis(OnDemandAttribution read, Set<CompilationUnitTree> used) throws IOException {
    Map<Path, SourceBasis> sources = new LinkedHashMap<>();
    units.forEach(
        (unit, source) ->
            sources.put(
                source.file(),
                SourceBasis.of(
                    read.reliesOnTextOf(unit)
                        ? Reliance.TEXT
                        : used.contains(unit) ? Reliance.MEMBERS : Reliance.HEADERS,
                    source.topLevels(),
                    source.text(),
                    source.classes())));
    return new FindingsBasis(
        Path.of(build.classOutput()),
        build.sourceOutput(),
        restOfOutput,
        read.resourceRoots(),
        FindingsBasis.fingerprintOf(read.resourceRoots(), texts.keySet()),
        new SourceBasis.Triggers(read.words(), loaders, Charset.forName(build.encoding())),
        sources);
  }
}
