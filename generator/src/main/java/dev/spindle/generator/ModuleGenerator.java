package dev.spindle.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;

/**
 * Takes one module through the rounds, holding back the classes that a later round may complete.
 */
final class ModuleGenerator {
  private final CompilerAccess compiler;
  private final SeenAnnotations seen;
  private final LoaderGenerator loaders;
  private final ProviderGenerator providers;

  // Names, since an element is only valid in its own round.
  private List<String> waitingDefinitions = List.of();
  private List<String> waitingProviders = List.of();

  ModuleGenerator(CompilerAccess compiler, SeenAnnotations seen) {
    this.compiler = compiler;
    this.seen = seen;
    SourceOutput output = new SourceOutput(compiler);
    this.loaders = new LoaderGenerator(compiler, output);
    this.providers = new ProviderGenerator(compiler, output);
  }

  void round(List<TypeElement> roots, boolean last) {
    compiler.noteCompiled(roots);
    providers.noteCompiled(roots);
    Predicate<TypeElement> awaitsLombok =
        !last && seen.hasLombok() ? LombokUse.among(roots) : type -> false;
    if (seen.hasDefinitions()) {
      waitingDefinitions =
          names(loaders.generate(withWaiting(roots, waitingDefinitions), awaitsLombok));
    }
    if (seen.hasProviders()) {
      waitingProviders =
          names(providers.generate(withWaiting(roots, waitingProviders), awaitsLombok, last));
    }
    if (last) {
      waitingDefinitions.forEach(compiler.observer::couldNotResolve);
      providers.writeServiceFiles(seen.hasOtherRegistrations());
      compiler.messages.shareShown();
    }
  }

  private List<TypeElement> withWaiting(List<TypeElement> roots, List<String> waiting) {
    List<TypeElement> types = new ArrayList<>(roots);
    waiting.forEach(name -> compiler.findType(name).ifPresent(types::add));
    return types;
  }

  private static List<String> names(List<TypeElement> types) {
    return types.stream().map(type -> type.getQualifiedName().toString()).toList();
  }
}
