package dev.spindle.generator;

import dev.spindle.generator.source.DefinitionSources;
import dev.spindle.generator.source.GeneratedFile;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.DefinitionReader;
import dev.spindle.model.Flaw;
import dev.spindle.model.GeneratedName;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.NameClashes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;

/** Generates the loaders of one module. */
record LoaderGenerator(CompilerAccess compiler, SourceOutput output) {

  /** Generates what it can for top-level classes, and returns those that must wait. */
  List<TypeElement> generate(List<TypeElement> topLevels, Predicate<TypeElement> awaitsLombok) {
    DefinitionReader reader =
        new DefinitionReader(compiler.elements(), compiler.environment.getTypeUtils());
    List<Definition> ready = new ArrayList<>();
    List<TypeElement> waiting = new ArrayList<>();
    for (TypeElement topLevel : topLevels) {
      List<Definition> definitions = new ArrayList<>();
      for (TypeElement type : Declarations.withMemberTypes(topLevel)) {
        reader.read(type).ifPresent(definitions::add);
      }
      // Nested services share a file, and so wait together.
      if (definitions.stream().anyMatch(definition -> mustWait(definition, awaitsLombok))) {
        waiting.add(topLevel);
      } else {
        ready.addAll(definitions);
      }
    }
    if (!ready.isEmpty()) {
      write(ready);
    }
    return waiting;
  }

  private static boolean mustWait(Definition definition, Predicate<TypeElement> awaitsLombok) {
    return definition.unresolved()
        || (!definition.flaws().isEmpty() && awaitsLombok.test(definition.service()))
        || Definition.CLASS_ATTRIBUTES.stream()
            .flatMap(
                name -> definition.annotation().type(name).flatMap(Hierarchy::classOf).stream())
            .anyMatch(awaitsLombok);
  }

  private void write(List<Definition> definitions) {
    NameClashes clashes = new NameClashes(definitions);
    List<DefinitionSources.Judged> judged = new ArrayList<>();
    for (Definition definition : definitions) {
      List<Flaw> all = new ArrayList<>(definition.flaws());
      all.addAll(clashes.of(definition));
      all.forEach(compiler::report);
      judged.add(new DefinitionSources.Judged(definition, all));
    }
    for (GeneratedFile file : DefinitionSources.write(judged, output.surroundings())) {
      if (!output.write(file)) {
        reportTaken(file.name(), definitions);
      }
    }
  }

  private void reportTaken(GeneratedName file, List<Definition> definitions) {
    for (Definition definition : definitions) {
      for (GeneratedName name : definition.generatedNames()) {
        if (name.topLevel().equals(file)) {
          compiler.report(NameClashes.taken(definition, name));
        }
      }
    }
  }
}
