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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.tools.StandardJavaFileManager;

/** The sources of one compilation, with what their texts and their classes show. */
final class CompiledSources {
  private final BuildRecord build;
  private final List<Path> given;
  private final List<String> classesAtStart;
  private final Map<Path, SourceFacts> texts = new LinkedHashMap<>();
  private final Map<CompilationUnitTree, Parsed> units = new HashMap<>();
  private final Map<CompilationUnitTree, ClassFacts> classes = new HashMap<>();
  private final Set<String> topLevels = new HashSet<>();
  private final Set<String> loaders = new HashSet<>();
  private ClassOutput output;
  private String restOfOutput = "";

  private record Parsed(Path file, List<String> topLevels, SourceFacts text) {}

  /** It reads them before javac does, so that the next build notices an edit in between. */
  CompiledSources(BuildRecord build, List<Path> given) throws IOException {
    this.build = build;
    this.given = given;
    this.output = new ClassOutput(Path.of(build.classOutput()));
    this.classesAtStart = output.topLevels();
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
  void matchWith(Iterable<? extends CompilationUnitTree> parsed, StandardJavaFileManager manager) {
    for (CompilationUnitTree unit : parsed) {
      Path file = manager.asPath(unit.getSourceFile());
      SourceFacts text = texts.get(file);
      if (text != null) {
        List<String> names = topLevelsOf(unit);
        units.put(unit, new Parsed(file, names, text));
        topLevels.addAll(names);
        if (text.generated()) {
          loaders.addAll(names);
        }
      }
    }
  }

  /**
   * Looks at the output again. Returns whether the sources are as they were read, and no class of
   * another's has been there for javac to find or to miss.
   */
  boolean areUnchangedAndAlone() throws IOException {
    output = new ClassOutput(Path.of(build.classOutput()));
    for (Map.Entry<Path, SourceFacts> source : texts.entrySet()) {
      if (!Files.exists(source.getKey())
          || !SourceFacts.stampOf(source.getKey()).equals(source.getValue().stamp())) {
        return false;
      }
    }
    Set<String> own = new HashSet<>(topLevels);
    if (given.stream().anyMatch(file -> file.endsWith("module-info.java"))) {
      own.add("module-info");
    }
    return own.containsAll(classesAtStart)
        && own.containsAll(output.topLevels())
        && FindingsBasis.withGenerated(given, build.sourceOutput(), output).equals(files());
  }

  void readClasses() throws IOException {
    units.forEach(
        (unit, source) ->
            classes.put(unit, ClassFacts.read(source.topLevels(), source.text(), output, loaders)));
    restOfOutput = output.fingerprintWithout(topLevels);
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

  /**
   * Whether a check could have a finding in the file's code, and not just in its headers. Until the
   * classes are read, only the text tells. Spindle's own code has none.
   */
  boolean concernsServices(CompilationUnitTree unit) {
    Parsed source = units.get(unit);
    ClassFacts compiled = classes.get(unit);
    return source == null
        || (!source.text().generated()
            && (source.topLevels().isEmpty()
                || source.text().concernsServices()
                || (compiled != null && compiled.mayUseLoader())));
  }

  Optional<Set<String>> receiversOfClassesIn(CompilationUnitTree unit) {
    return Optional.ofNullable(classes.get(unit))
        .filter(unused -> !concernsServices(unit))
        .map(ClassFacts::receivers);
  }

  FindingsBasis basis(OnDemandAttribution read, Set<CompilationUnitTree> used) throws IOException {
    Map<Path, SourceBasis> sources = new LinkedHashMap<>();
    units.forEach(
        (unit, source) ->
            sources.put(
                source.file(),
                SourceBasis.of(
                    read.reliesOnTextOf(unit) || source.text().generated()
                        ? Reliance.TEXT
                        : used.contains(unit) ? Reliance.MEMBERS : Reliance.HEADERS,
                    source.topLevels(),
                    source.text(),
                    Objects.requireNonNull(classes.get(unit)))));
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
