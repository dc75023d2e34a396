package dev.spindle.checks.support.loads;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.util.TreePath;
import dev.spindle.audit.evidence.Evidence;
import dev.spindle.audit.evidence.Libraries;
import dev.spindle.audit.evidence.Lookups;
import dev.spindle.audit.evidence.OwnReaders;
import dev.spindle.checks.compilation.Compilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Registration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the evidence on who reads a service's file, from the sources and from the libraries. That
 * can take reading every jar, so only a finding asks.
 */
public final class Readers {
  private final Compilation compilation;
  private final ModuleSources module;
  private final Map<TypeElement, Evidence> known = new HashMap<>();
  private @Nullable Set<TypeElement> loaded;

  private Readers(Compilation compilation, ModuleSources module) {
    this.compilation = compilation;
    this.module = module;
  }

  public static Readers in(ModuleSources module, Compilation compilation) {
    return compilation.sharedIn(module, Readers.class, () -> new Readers(compilation, module));
  }

  /** Whether only code with rules of its own reads the service's file. */
  public boolean areOwn(TypeElement service) {
    return known.computeIfAbsent(service, this::weigh) == Evidence.OWN_READER;
  }

  /** Whether an annotated class is listed as it is, for a reader that has its own rules. */
  public static boolean acceptAnyClass(Registration registration, Compilation compilation) {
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
                    Lookups.areMadeByJdkFor(name) || sourcesAskFor(service),
                    () -> hasOwnReader(service),
                    () -> module.dependencies().ask(all -> askFor(service, all))));
  }

  /** Whether a definition, a directive or a call in the sources asks ServiceLoader for it. */
  public boolean sourcesAskFor(TypeElement service) {
    return compilation.definitionOf(service).isPresent()
        || (module.isNamed()
            && ElementFilter.usesIn(module.element().getDirectives()).stream()
                .anyMatch(uses -> uses.getService().equals(service)))
        || loaded().contains(service);
  }

  /**
   * Whether a library does, for itself or for the sources. Only the likeliest libraries are read.
   */
  public boolean librariesAskFor(TypeElement service) {
    return module
        .dependencies()
        .ask(
            all ->
                (compilation.path(service).isEmpty()
                        && all.near(compilation.binaryName(service))
                            .lookups()
                            .askFor(compilation.binaryName(service)))
                    || callsWith(service).stream()
                        .anyMatch(
                            call ->
                                call.among(all.near(call.owner()).lookups().helpers())
                                    .isPresent()));
  }

  private boolean askFor(TypeElement service, Libraries all) {
    return all.lookups().askFor(compilation.binaryName(service))
        || callsWith(service).stream()
            .anyMatch(call -> call.among(all.lookups().helpers()).isPresent());
  }

  private boolean hasOwnReader(TypeElement service) {
    return OwnReaders.isKnownFor(
            Hierarchy.withSupertypes(service).stream().map(compilation::binaryName).toList())
        || compilation
            .shared(SourceReaders.class, () -> new SourceReaders(compilation))
            .canBeGiven(service, module)
        || module
            .dependencies()
            .ask(
                all ->
                    all.readers().canBeGiven(compilation.binaryName(service))
                        || callsWith(service).stream()
                            .anyMatch(
                                call ->
                                    all.readers().isOpenAt(call.owner())
                                        || call.among(all.readers().sinks()).isPresent()));
  }

  /** A load whose result is dropped at once is a hint to a shrinker, and asks for nothing. */
  private Set<TypeElement> loaded() {
    if (loaded == null) {
      loaded = new HashSet<>();
      for (CompilationUnitTree unit : compilation.attributedUnits()) {
        if (!compilation.textOf(unit).text().contains("ServiceLoader")) {
          continue;
        }
        for (TreePath call :
            Usages.within(
                new TreePath(unit), tree -> LoadCall.serviceArgumentOf(tree).isPresent())) {
          if (!(call.getParentPath().getLeaf() instanceof ExpressionStatementTree)) {
            TreePath argument =
                new TreePath(call, LoadCall.serviceArgumentOf(call.getLeaf()).orElseThrow());
            for (ClassLiterals.Literal literal : ClassLiterals.reaching(argument, compilation)) {
              loaded.add(literal.type());
            }
          }
        }
      }
    }
    return loaded;
  }

  private List<LibraryCall> callsWith(TypeElement service) {
    return compilation.attributedUnits().stream()
        .filter(
            unit -> compilation.textOf(unit).text().contains(service.getSimpleName() + ".class"))
        .flatMap(unit -> LibraryCall.in(unit, compilation).stream())
        .filter(
            call -> call.literals().stream().anyMatch(literal -> literal.type().equals(service)))
        .toList();
  }
}
