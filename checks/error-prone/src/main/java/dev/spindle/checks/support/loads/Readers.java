package dev.spindle.checks.support.loads;

import com.sun.source.tree.CompilationUnitTree;
import dev.spindle.audit.evidence.Evidence;
import dev.spindle.audit.evidence.Libraries;
import dev.spindle.audit.evidence.Lookups;
import dev.spindle.audit.evidence.OwnReaders;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Registration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import javax.lang.model.element.TypeElement;

/**
 * Gathers the evidence on who reads a service's file, from the sources and from the libraries. That
 * can take reading every jar, so only a finding asks.
 */
public final class Readers {
  private final JavacCompilation compilation;
  private final ModuleSources module;
  private final Map<TypeElement, Evidence> known = new HashMap<>();
  private final Map<TypeElement, Boolean> askedByLibraries = new HashMap<>();

  private Readers(JavacCompilation compilation, ModuleSources module) {
    this.compilation = compilation;
    this.module = module;
  }

  public static Readers in(ModuleSources module, JavacCompilation compilation) {
    return compilation.sharedIn(module, Readers.class, () -> new Readers(compilation, module));
  }

  /** Whether only code with rules of its own reads the service's file. */
  public boolean areOwn(TypeElement service) {
    return known.computeIfAbsent(service, this::weigh) == Evidence.OWN_READER;
  }

  /** Whether an annotated class is listed as it is, for a reader that has its own rules. */
  public static boolean acceptAnyClass(Registration registration, JavacCompilation compilation) {
    return registration.element() instanceof TypeElement type
        && !Declarations.isLocal(type)
        && !registration.providers().isEmpty()
        && registration.providers().stream().allMatch(provider -> provider.forwarder().isEmpty())
        && registration
            .service()
            .filter(in(compilation.moduleOf(type), compilation)::areOwn)
            .isPresent();
  }

  private Evidence weigh(TypeElement service) {
    String name = compilation.binaryName(service);
    return compilation
        .readBy()
        .of(name)
        .orElseGet(
            () ->
                Evidence.weigh(
                    Lookups.areMadeByJdkFor(name) || isLoadedHere(service),
                    () -> includeOwn(service),
                    () -> module.dependencies().ask(all -> askFor(service, all))));
  }

  /** Whether a definition, a directive or a call in the sources asks ServiceLoader for it. */
  public boolean sourcesAskFor(TypeElement service) {
    return isLoadedHere(service) || module.declaresUses(service);
  }

  private boolean isLoadedHere(TypeElement service) {
    return compilation.definitionOf(service).isPresent() || loads().kept().contains(service);
  }

  /**
   * Whether a library does, for itself or for the sources. Only the likeliest libraries are read.
   */
  public boolean librariesAskFor(TypeElement service) {
    return askedByLibraries.computeIfAbsent(service, this::isAskedNearby);
  }

  private boolean isAskedNearby(TypeElement service) {
    return module
        .dependencies()
        .ask(
            all ->
                (compilation.path(service).isEmpty()
                        && all.near(compilation.binaryName(service))
                            .lookups()
                            .askFor(compilation.binaryName(service)))
                    || callsWith(service, LibraryCall::maybeOfHelpersIn).stream()
                        .anyMatch(
                            call ->
                                call.among(all.near(call.owner()).lookups().helpers())
                                    .isPresent()));
  }

  private boolean askFor(TypeElement service, Libraries all) {
    String name = compilation.binaryName(service);
    return (module.declaresUses(service)
            && !loads().dropped().contains(service)
            && !all.lookups().hintAt(name))
        || all.lookups().askFor(name)
        || callsWith(service, LibraryCall::in).stream()
            .anyMatch(call -> call.among(all.lookups().helpers()).isPresent());
  }

  /** Whether code of its own looks for a file of this very name, which need not be a class's. */
  public boolean lookFor(String fileName) {
    return sourceReaders().isGiven(fileName)
        || module.dependencies().ask(all -> all.readers().isGiven(fileName));
  }

  private SourceReaders sourceReaders() {
    return compilation.shared(SourceReaders.class, () -> new SourceReaders(compilation));
  }

  /** Whether code of its own can be given the service, be ServiceLoader asked too or not. */
  public boolean includeOwn(TypeElement service) {
    return OwnReaders.isKnownFor(
            Hierarchy.withSupertypes(service).stream().map(compilation::binaryName).toList())
        || sourceReaders().canBeGiven(service, module)
        || module
            .dependencies()
            .ask(
                all ->
                    all.readers().canBeGiven(compilation.binaryName(service))
                        || callsWith(service, LibraryCall::in).stream()
                            .anyMatch(
                                call ->
                                    all.readers().isOpenAt(call.owner())
                                        || call.among(all.readers().sinks()).isPresent()));
  }

  private SourceLoads loads() {
    return compilation.shared(SourceLoads.class, () -> SourceLoads.in(compilation));
  }

  private List<LibraryCall> callsWith(
      TypeElement service,
      BiFunction<CompilationUnitTree, JavacCompilation, List<LibraryCall>> callsIn) {
    return compilation.sources().withLiteralOf(service).stream()
        .flatMap(unit -> callsIn.apply(unit, compilation).stream())
        .filter(
            call -> call.literals().stream().anyMatch(literal -> literal.type().equals(service)))
        .toList();
  }
}
