package dev.spindle.checks.support.rewrite;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.report.Suppression;
import dev.spindle.model.Declarations;
import dev.spindle.model.OtherTool;
import dev.spindle.model.Provider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Tells where Spindle would list a service's providers in another order than the old tool does. */
public final class OrderChanges {
  /**
   * A provider that an old annotation registers.
   *
   * @param name as the old tool sorts it
   * @param registered the binary name of Spindle's entry
   * @param constant its place in its enum, or 0
   */
  private record Old(
      Element element,
      String name,
      String registered,
      int position,
      int constant,
      OtherTool tool,
      TreePath place,
      boolean converted) {}

  private final JavacCompilation compilation;
  private final ModuleSources module;
  private final Map<TypeElement, List<Old>> byService = new LinkedHashMap<>();
  private final Map<TreePath, String> notes = new LinkedHashMap<>();

  private OrderChanges(
      JavacCompilation compilation, ModuleSources module, Suppression suppression) {
    this.compilation = compilation;
    this.module = module;
    for (CompilationUnitTree unit : compilation.sources().allCode()) {
      if (compilation.moduleOf(unit).equals(module)) {
        OldAnnotations.in(unit, compilation)
            .forEach(
                annotation ->
                    add(
                        annotation,
                        compilation.isEditable(unit) && !suppression.covers(annotation.path())));
      }
    }
    byService.forEach(this::compare);
  }

  private static final class ByModule {
    final Map<ModuleSources, OrderChanges> changes = new HashMap<>();
  }

  /** What to tell the user, by the annotation at which to say it. */
  public static Map<TreePath, String> in(
      ModuleSources module, JavacCompilation compilation, Suppression suppression) {
    return compilation
        .shared(ByModule.class, ByModule::new)
        .changes
        .computeIfAbsent(module, unused -> new OrderChanges(compilation, module, suppression))
        .notes;
  }

  private void add(AnnotationSource annotation, boolean editable) {
    Optional<OtherTool> tool = OtherTool.registering(AnnotationSource.nameOf(annotation.tree()));
    Element element = compilation.trees().getElement(annotation.declaration());
    if (tool.isEmpty() || element == null) {
      return;
    }
    boolean converted =
        editable && Conversion.of(annotation).flatMap(Conversion::obstacle).isEmpty();
    List<? extends Element> providers =
        element.getKind() == ElementKind.ENUM
            ? element.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .toList()
            : List.of(element);
    for (OldRegistration registration : OldRegistration.of(annotation, element)) {
      for (Element provider : providers) {
        String owner = compilation.binaryName(Declarations.classOf(provider));
        String registered =
            provider instanceof TypeElement
                ? owner
                : owner.replace('$', '_') + "_" + provider.getSimpleName() + "_";
        byService
            .computeIfAbsent(registration.service(), unused -> new ArrayList<>())
            .add(
                new Old(
                    provider,
                    providers.size() > 1 ? owner : registered,
                    registered,
                    registration.position(),
                    providers.indexOf(provider),
                    tool.get(),
                    annotation.path(),
                    converted));
      }
    }
  }

  private void compare(TypeElement service, List<Old> providers) {
    Map<String, String> shown = new HashMap<>();
    Map<String, Integer> positions = new HashMap<>();
    List<? extends Element> elements = providers.stream().map(Old::element).toList();
    for (Old provider : providers) {
      shown.put(provider.registered(), Declarations.describe(provider.element(), elements));
      positions.put(provider.registered(), provider.position());
    }
    List<Provider> ours =
        module.registrations().stream()
            .filter(one -> one.service().equals(Optional.of(service)))
            .flatMap(one -> one.providers().stream())
            .sorted(Provider.ORDER)
            .toList();
    ours.forEach(provider -> positions.put(provider.binaryName(), provider.position()));
    Comparator<String> byPosition =
        Comparator.<String>comparingInt(name -> positions.getOrDefault(name, Integer.MAX_VALUE))
            .thenComparing(Comparator.naturalOrder());

    Set<String> others = new LinkedHashSet<>();
    for (ServiceFileContent file : module.serviceFiles().all()) {
      if (file.name().equals(compilation.binaryName(service))) {
        file.lines().stream()
            // What the output has beyond the source tree's file may be the old tool's own work.
            .filter(
                line ->
                    !line.generated()
                        && (module.serviceFiles().inSourceTree().contains(file)
                            || !shown.containsKey(line.entry())))
            .filter(
                line ->
                    module
                        .findClass(line.entry())
                        .flatMap(compilation::path)
                        .filter(path -> !compilation.isEditable(path.getCompilationUnit()))
                        .isEmpty())
            .forEach(
                line -> {
                  others.add(line.entry());
                  positions.putIfAbsent(line.entry(), line.position());
                });
      }
    }
    providers.stream()
        .sorted(Comparator.comparing(Old::name).thenComparingInt(Old::constant))
        .forEach(provider -> others.add(provider.registered()));
    Set<String> before = new LinkedHashSet<>(ours.stream().map(Provider::binaryName).toList());
    before.addAll(
        switch (providers.get(0).tool()) {
          case JAVA_SERVICE_UTIL -> others;
          case NETBEANS -> others.stream().sorted(byPosition).toList();
          default -> others.stream().sorted().toList();
        });
    Set<String> after =
        Stream.concat(
                ours.stream().map(Provider::binaryName),
                providers.stream().filter(Old::converted).map(Old::registered))
            .sorted(byPosition)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    // Without the old tool to sort it, a hand-written file keeps its own order.
    after.addAll(providers.stream().allMatch(Old::converted) ? others : before);

    Function<Set<String>, String> list =
        names ->
            names.stream()
                .map(name -> shown.getOrDefault(name, name))
                .collect(Collectors.joining(", "));
    if (!List.copyOf(before).equals(List.copyOf(after))) {
      providers.stream()
          .filter(Old::converted)
          .findFirst()
          .ifPresent(
              first ->
                  notes.merge(
                      first.place(),
                      "The providers of %s come in the order %s, and after the migration in the order %s. To keep it, annotate each, or each enum constant, with @ServiceProvider(position = N), counting up in the first order"
                          .formatted(
                              Declarations.describe(service),
                              list.apply(before),
                              list.apply(after)),
                      (one, other) -> one + ". " + other));
    }
  }
}
