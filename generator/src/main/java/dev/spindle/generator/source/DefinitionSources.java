package dev.spindle.generator.source;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Flaw;
import dev.spindle.model.GeneratedName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Lays the loaders and batch interfaces of some definitions out in source files. */
public final class DefinitionSources {
  private final Surroundings surroundings;

  /** For each top-level class, the classes to write, each by the first that asks for its name. */
  private final Map<String, Map<String, Request>> files = new TreeMap<>();

  private final List<GeneratedFile> written = new ArrayList<>();

  private record Request(GeneratedName name, Definition definition, List<Flaw> flaws) {
    TypeElement service() {
      return definition.service();
    }
  }

  private DefinitionSources(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  /** Writes the classes of definitions, each given with all its flaws. */
  public static List<GeneratedFile> write(
      Map<Definition, List<Flaw>> definitions, Surroundings surroundings) {
    DefinitionSources sources = new DefinitionSources(surroundings);
    definitions.entrySet().stream()
        .sorted(
            Comparator.comparing(entry -> entry.getKey().service().getQualifiedName().toString()))
        .forEach(entry -> sources.request(entry.getKey(), entry.getValue()));
    sources.files.values().forEach(classes -> sources.writeFile(List.copyOf(classes.values())));
    return sources.written;
  }

  private void request(Definition definition, List<Flaw> flaws) {
    for (GeneratedName name : definition.generatedNames()) {
      if (!name.isNested() || !name.simpleName().equals(name.topLevel().simpleName())) {
        files
            .computeIfAbsent(name.topLevel().canonicalName(), unused -> new TreeMap<>())
            .putIfAbsent(name.shortName(), new Request(name, definition, flaws));
      }
    }
  }

  private void writeFile(List<Request> requests) {
    GeneratedName name = requests.get(0).name().topLevel();
    Set<String> taken = new HashSet<>();
    Set<String> neverImported = new HashSet<>(surroundings.classesIn(name.packageName()));
    for (Request request : requests) {
      Mentions mentions = Mentions.of(request.definition(), surroundings);
      taken.add(request.name().simpleName());
      taken.addAll(mentions.unqualifiable());
      neverImported.addAll(mentions.deprecatedImports());
    }
    // Sorted by name, a request for the top-level class itself comes first.
    TypeSpec.Builder topLevel =
        requests.get(0).name().isNested()
            ? surroundings.mark(holder(name))
            : type(requests.get(0), taken, requests.size() > 1);
    for (Request request : requests) {
      if (request.name().isNested()) {
        topLevel.addType(type(request, taken, true).addModifiers(STATIC).build());
      }
    }
    written.add(
        GeneratedFile.of(
            name,
            topLevel.build(),
            neverImported,
            requests.stream().map(Request::service).toList()));
  }

  private static TypeSpec.Builder holder(GeneratedName name) {
    return TypeSpec.classBuilder(name.simpleName())
        .addModifiers(PUBLIC, FINAL)
        .addJavadoc("Holds one generated class for each nested service.\n")
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
  }

  private TypeSpec.Builder type(Request request, Set<String> taken, boolean sharesFile) {
    Definition definition = request.definition();
    boolean visible = surroundings.canName(request.service(), request.name().packageName());
    TypeName service = visible ? ClassName.get(request.service()) : null;
    ClassName name = GeneratedFile.className(request.name());
    Set<String> warnings = Mentions.of(definition, surroundings).warnings();
    TypeSpec.Builder type;
    if (!request.name().equals(definition.loader())) {
      type = batchInterface(name, service);
    } else if (request.flaws().isEmpty()) {
      type = LoaderWriter.write(plan(definition, name, ClassName.get(request.service()), taken));
      // Generated code carries no nullness annotations, since it may depend on nothing.
      warnings.add("NullAway");
      // The same text has to compile for release 8.
      warnings.add("PatternMatchingInstanceof");
      if (sharesFile) {
        warnings.add("SameNameButDifferent");
      }
    } else {
      type = refusingLoader(request, name, visible, taken);
      warnings.add("all");
    }
    surroundings.mark(type);
    return warnings.isEmpty() ? type : type.addAnnotation(GeneratedFile.suppress(warnings));
  }

  private TypeSpec.Builder refusingLoader(
      Request request, ClassName name, boolean visible, Set<String> taken) {
    String home = Declarations.packageOf(request.service());
    if (visible) {
      return refusing(request, name, ClassName.get(request.service()), taken).addModifiers(FINAL);
    }
    if (home.isEmpty() || !Declarations.isVisibleFrom(home, request.service())) {
      return refusing(request, name, TypeVariableName.get("UnreachableService"), taken)
          .addModifiers(FINAL);
    }
    // Only the service's own package can name it, so the methods are inherited from there.
    GeneratedName baseName =
        new GeneratedName(home, List.of("Unreachable" + name.canonicalName().replace('.', '_')));
    ClassName base = GeneratedFile.className(baseName);
    Set<String> warnings = Mentions.of(request.definition(), surroundings).warnings();
    warnings.add("all");
    written.add(
        GeneratedFile.of(
            baseName,
            surroundings
                .mark(refusing(request, base, ClassName.get(request.service()), taken))
                .addAnnotation(GeneratedFile.suppress(warnings))
                .build(),
            surroundings.classesIn(home),
            List.of(request.service())));
    return TypeSpec.classBuilder(name)
        .addModifiers(PUBLIC, FINAL)
        .superclass(base)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PUBLIC).build());
  }

  private TypeSpec.Builder refusing(
      Request request, ClassName name, TypeName service, Set<String> taken) {
    TypeSpec real = LoaderWriter.write(plan(request.definition(), name, service, taken)).build();
    return new RefusingLoaderWriter(service, request.flaws()).write(real).addModifiers(PUBLIC);
  }

  private LoaderPlan plan(
      Definition definition, ClassName name, TypeName service, Set<String> taken) {
    return new LoaderPlan(definition, name, service, surroundings, taken);
  }

  private static TypeSpec.Builder batchInterface(ClassName name, @Nullable TypeName service) {
    return TypeSpec.interfaceBuilder(name)
        .addModifiers(PUBLIC)
        .addJavadoc("A service each of whose providers supplies many providers of another.\n")
        .addMethod(
            MethodSpec.methodBuilder(CandidatesWriter.GENERATED_METHOD)
                .addJavadoc("Supplies providers.\n\n@return a stream, which the loader closes\n")
                .addModifiers(PUBLIC, ABSTRACT)
                .returns(
                    LoaderPlan.generic(Stream.class, service != null ? service : LoaderPlan.ANY))
                .build());
  }
}
