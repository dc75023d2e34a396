package dev.spindle.generator.source;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Flaw;
import dev.spindle.model.GeneratedName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.TypeElement;

/** Lays the loaders and batch interfaces of some definitions out in source files. */
public final class DefinitionSources {
  /** The type variable that stands for a service which a loader cannot name. */
  private static final String UNNAMEABLE = "UnreachableService";

  private final Surroundings surroundings;

  /** For each top-level class, the classes to write, each by the first that asks for its name. */
  private final Map<String, Map<String, Request>> files = new TreeMap<>();

  private final Map<String, Set<String>> newClassesByPackage = new HashMap<>();
  private final List<GeneratedFile> written = new ArrayList<>();

  /** A definition with all its flaws, name clashes too. */
  public record Judged(Definition definition, List<Flaw> flaws) {}

  private record Request(GeneratedName name, Definition definition, List<Flaw> flaws) {
    TypeElement service() {
      return definition.service();
    }
  }

  private DefinitionSources(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  /** Writes the classes of definitions. */
  public static List<GeneratedFile> write(List<Judged> definitions, Surroundings surroundings) {
    DefinitionSources sources = new DefinitionSources(surroundings);
    definitions.stream()
        .sorted(Comparator.comparing(it -> it.definition().service().getQualifiedName().toString()))
        .forEach(judged -> sources.request(judged.definition(), judged.flaws()));
    sources.files.values().forEach(classes -> sources.writeFile(List.copyOf(classes.values())));
    return sources.written;
  }

  private void request(Definition definition, List<Flaw> flaws) {
    for (GeneratedName name : definition.generatedNames()) {
      newClassesByPackage
          .computeIfAbsent(name.packageName(), unused -> new HashSet<>())
          .add(name.topLevel().simpleName());
      if (!name.isNested() || !name.simpleName().equals(name.topLevel().simpleName())) {
        files
            .computeIfAbsent(name.topLevel().canonicalName(), unused -> new TreeMap<>())
            .putIfAbsent(name.shortName(), new Request(name, definition, flaws));
      }
    }
  }

  private void writeFile(List<Request> requests) {
    GeneratedName name = requests.get(0).name().topLevel();
    Set<String> taken = new HashSet<>(name.simpleNames());
    Set<String> hidden = new HashSet<>(Set.of(UNNAMEABLE));
    Set<String> neverImported = classesIn(name.packageName());
    for (Request request : requests) {
      Mentions mentions = Mentions.of(request.definition(), surroundings);
      taken.add(request.name().simpleName());
      taken.addAll(mentions.unqualifiable());
      neverImported.addAll(mentions.deprecatedImports());
      if (request.name().isNested()) {
        hidden.add(request.name().simpleName());
      }
    }
    hidden.addAll(LoaderPlan.ownNames(taken));
    FileImports imports = new FileImports(name.packageName(), hidden, neverImported);
    Template template = new Template();
    // Sorted by name, a request for the top-level class itself comes first.
    ClassText topLevel =
        requests.get(0).name().isNested()
            ? surroundings.mark(holder(name), template)
            : type(requests.get(0), template, taken, requests.size() > 1);
    for (Request request : requests) {
      if (request.name().isNested()) {
        Template own = new Template();
        topLevel.addExpanded(
            own.expand(type(request, own, taken, true).modifiers(STATIC).text(), imports));
      }
    }
    written.add(
        GeneratedFile.of(
            name, topLevel, template, imports, requests.stream().map(Request::service).toList()));
  }

  /** With those that are being written, so that the first build gives the same text as the next. */
  private Set<String> classesIn(String packageName) {
    Set<String> names = new HashSet<>(surroundings.classesIn(packageName));
    names.addAll(newClassesByPackage.getOrDefault(packageName, Set.of()));
    return names;
  }

  private static ClassText holder(GeneratedName name) {
    return ClassText.ofClass(name.simpleName(), PUBLIC, FINAL)
        .javadoc("Holds one generated class for each nested service.")
        .add(Method.constructor().modifiers(PRIVATE));
  }

  private ClassText type(
      Request request, Template template, Set<String> taken, boolean sharesFile) {
    Definition definition = request.definition();
    GeneratedName name = request.name();
    boolean visible = surroundings.canName(request.service(), name.packageName());
    template.define("S", template.refer(request.service()));
    Set<String> warnings = Mentions.of(definition, surroundings).warnings();
    ClassText type;
    if (!name.equals(definition.loader())) {
      type = batchInterface(name, visible ? "#S" : "?");
    } else if (request.flaws().isEmpty()) {
      type = LoaderWriter.write(new LoaderPlan(definition, name, template, surroundings, taken));
      // Generated code carries no nullness annotations, since it may depend on nothing.
      warnings.add("NullAway");
      // The same text has to compile for release 8.
      warnings.add("PatternMatchingInstanceof");
      if (sharesFile) {
        warnings.add("SameNameButDifferent");
      }
    } else {
      type = refusingLoader(request, template, visible, taken).modifiers(FINAL);
      warnings.add("all");
    }
    surroundings.mark(type, template);
    return warnings.isEmpty() ? type : type.annotate(Syntax.suppress(warnings));
  }

  private ClassText refusingLoader(
      Request request, Template template, boolean visible, Set<String> taken) {
    GeneratedName name = request.name();
    String home = Declarations.packageOf(request.service());
    if (visible || home.isEmpty() || !Declarations.isVisibleFrom(home, request.service())) {
      return refusing(request, name, template, visible, taken);
    }
    // Only the service's own package can name it, so the methods are inherited from there.
    GeneratedName baseName =
        new GeneratedName(home, List.of("Unreachable" + name.canonicalName().replace('.', '_')));
    Set<String> warnings = Mentions.of(request.definition(), surroundings).warnings();
    warnings.add("all");
    Template own = new Template();
    ClassText base = refusing(request, baseName, own, true, taken);
    written.add(
        GeneratedFile.of(
            baseName,
            surroundings.mark(base, own).annotate(Syntax.suppress(warnings)),
            own,
            new FileImports(home, Set.copyOf(LoaderPlan.ownNames(taken)), classesIn(home)),
            List.of(request.service())));
    return ClassText.ofClass(name.simpleName(), PUBLIC)
        .supertype("extends " + template.refer(baseName))
        .add(Method.constructor().modifiers(PUBLIC));
  }

  private ClassText refusing(
      Request request, GeneratedName name, Template template, boolean nameable, Set<String> taken) {
    template.define("S", nameable ? template.refer(request.service()) : UNNAMEABLE);
    LoaderPlan plan = new LoaderPlan(request.definition(), name, template, surroundings, taken);
    return new RefusingLoaderWriter(nameable, request.flaws()).write(LoaderWriter.write(plan));
  }

  private static ClassText batchInterface(GeneratedName name, String service) {
    return ClassText.ofInterface(name.simpleName())
        .javadoc("A service each of whose providers supplies many providers of another.")
        .add(
            Method.documented(CandidatesWriter.GENERATED_METHOD, "Supplies providers.")
                .returns("#Stream<" + service + ">", "a stream, which the loader closes")
                .withoutBody());
  }
}
