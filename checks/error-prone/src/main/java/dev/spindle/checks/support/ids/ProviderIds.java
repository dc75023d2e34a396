package dev.spindle.checks.support.ids;

import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** The ids of a compilation's providers, each worked out once. */
public final class ProviderIds {
  private final JavacCompilation compilation;
  private final Map<List<Object>, Optional<ConstantId>> ids = new HashMap<>();
  private final Map<List<Object>, Map<String, Registered>> owners = new HashMap<>();

  private ProviderIds(JavacCompilation compilation) {
    this.compilation = compilation;
  }

  public static ProviderIds of(JavacCompilation compilation) {
    return compilation.shared(ProviderIds.class, () -> new ProviderIds(compilation));
  }

  /** An id that cannot be told is asked for again, since javac may not have got to its file yet. */
  public Optional<ConstantId> idOf(Registered provider) {
    List<Object> key = List.of(provider.service(), provider.element());
    Optional<ConstantId> id = ids.getOrDefault(key, Optional.empty());
    if (id.isEmpty()) {
      id =
          compilation
              .definitionOf(provider.service())
              .flatMap(definition -> new IdReader(compilation).read(provider, definition));
      ids.put(key, id);
    }
    return id;
  }

  /** The first provider of a module that has an id. */
  public Optional<Registered> ownerOf(String id, TypeElement service, ModuleSources module) {
    return Optional.ofNullable(
        owners
            .computeIfAbsent(
                List.of(module, service),
                unused -> {
                  Map<String, Registered> byId = new HashMap<>();
                  for (Registered provider : module.providers().of(service)) {
                    idOf(provider).ifPresent(found -> byId.putIfAbsent(found.text(), provider));
                  }
                  return byId;
                })
            .get(id));
  }
}
