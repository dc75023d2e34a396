package dev.spindle.model;

import dev.spindle.model.Flaw.Cause;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;

/** Finds the definitions of one module that ask for the same generated class. */
public final class NameClashes {
  private final Map<String, List<TypeElement>> servicesByName = new HashMap<>();

  public NameClashes(Collection<Definition> definitions) {
    for (Definition definition : definitions) {
      for (GeneratedName name : definition.generatedNames()) {
        servicesByName
            .computeIfAbsent(name.binaryName(), unused -> new ArrayList<>())
            .add(definition.service());
      }
    }
  }

  public List<Flaw> of(Definition definition) {
    List<Flaw> flaws = new ArrayList<>();
    for (GeneratedName name : definition.generatedNames()) {
      List<TypeElement> services = servicesByName.getOrDefault(name.binaryName(), List.of());
      if (services.size() > 1) {
        List<String> names =
            services.stream().map(type -> type.getQualifiedName().toString()).sorted().toList();
        flaws.add(
            flaw(
                definition,
                name,
                Cause.OTHER,
                "The name %s is asked for more than once, by %s"
                    .formatted(name.canonicalName(), String.join(" and ", names))));
      }
    }
    return flaws;
  }

  /** The flaw of a definition whose generated class would replace a hand-written one. */
  public static Flaw taken(Definition definition, GeneratedName name) {
    return flaw(
        definition,
        name,
        Cause.NAME_TAKEN,
        "The name %s is taken by a class in the sources"
            .formatted(name.topLevel().canonicalName()));
  }

  private static Flaw flaw(Definition definition, GeneratedName name, Cause cause, String message) {
    String attribute = name.equals(definition.loader()) ? "loaderName" : "batchName";
    return new Flaw(Flaw.LOADER_NAME, cause, definition.service(), attribute, List.of(), message);
  }
}
