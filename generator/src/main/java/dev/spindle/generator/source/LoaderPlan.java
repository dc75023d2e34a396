package dev.spindle.generator.source;

import static dev.spindle.generator.source.Template.literal;

import dev.spindle.Quantifier;
import dev.spindle.model.Definition;
import dev.spindle.model.Definition.Hook;
import dev.spindle.model.GeneratedName;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/**
 * The names and decisions that the writers of one loader share. All text is that of a {@link
 * Template}, in which {@code #S} is the service.
 *
 * <p>Two habits spare javac's time in a build of many loaders. Generic calls name their type
 * arguments, which it infers slowly. Calls are seldom nested, since it attributes an argument again
 * for each call around it.
 */
final class LoaderPlan {
  static final String FACTORY = "#Function<#Class<?>, ?>";
  static final String RELOADER = "#Consumer<#Object>";
  private static final String ENTRIES = "#Iterator<?> entries = ";

  /** The member classes and type variables that a loader may declare. */
  private static final List<String> OWN_NAMES =
      List.of("Builder", "Candidates", "Tracer", "BackendT", "ServiceT");

  final Definition definition;
  final GeneratedName loader;
  private final Surroundings surroundings;
  private final Template template;
  private final Set<String> takenNames;

  /** Plans a loader whose own nested classes and type variables avoid {@code takenNames}. */
  LoaderPlan(
      Definition definition,
      GeneratedName loader,
      Template template,
      Surroundings surroundings,
      Set<String> takenNames) {
    this.definition = definition;
    this.loader = loader;
    this.template = template;
    this.surroundings = surroundings;
    this.takenNames = takenNames;
    template.define(
        "Result",
        switch (definition.quantifier()) {
          case OPTIONAL -> "#Optional<#S>";
          case SINGLE -> "#S";
          case MULTIPLE -> "#List<#S>";
        });
    template.define("Loader", loader.simpleName());
    OWN_NAMES.forEach(name -> template.define(name, unique(name, takenNames)));
    definition
        .batch()
        .map(batch -> template.refer(batch.type()))
        .or(() -> definition.generatedBatch().map(template::refer))
        .ifPresent(batch -> template.define("Batch", batch));
  }

  /** What the loaders of a file may declare, and so hide. */
  static List<String> ownNames(Set<String> takenNames) {
    return OWN_NAMES.stream().map(name -> unique(name, takenNames)).toList();
  }

  private static String unique(String name, Set<String> takenNames) {
    return takenNames.contains(name) ? unique("Loader" + name, takenNames) : name;
  }

  String serviceName() {
    return definition.service().getQualifiedName().toString();
  }

  boolean hasBuilder() {
    return !definition.singleton();
  }

  boolean hasTypeFilter() {
    return hasBuilder() && surroundings.isRelease9OrLater();
  }

  boolean hasLoadById() {
    return definition.hasIdMethod() && !definition.singleton();
  }

  boolean hasIndex() {
    return definition.hasIdMethod() && definition.quantifier() == Quantifier.MULTIPLE;
  }

  /** Whether the loader calls the user's code on each provider, which can then fail. */
  boolean inspectsProviders() {
    return definition.wrapper().isPresent()
        || definition.id().isPresent()
        || !definition.filters().isEmpty()
        || !definition.sorters().isEmpty();
  }

  /** Whether the providers have to come from an iterator of the loader's own. */
  boolean hasCandidates() {
    return definition.hasBatches() || definition.preprocessor().isPresent();
  }

  /** Whether the first provider that the backend gives is the result. */
  boolean takesFirst() {
    return !hasCandidates()
        && !inspectsProviders()
        && definition.quantifier() != Quantifier.MULTIPLE;
  }

  /** ServiceLoader caches no instance that it makes for a type filter, and a reset needs them. */
  boolean cachesInstances() {
    return hasTypeFilter() && definition.isMutable();
  }

  boolean sharesHook() {
    return definition.backend().isPresent() && definition.backend().equals(definition.cleaner());
  }

  /** The cleaner, if it is ever called and is not the backend. */
  Optional<Hook> ownCleaner() {
    return definition.cleaner().filter(unused -> definition.isMutable() && !sharesHook());
  }

  /** The backend for a type: the definition's, or the builder's. */
  String backend(String type, boolean fromOptions) {
    if (fromOptions) {
      return "options.open(" + type + ".class)";
    }
    return definition.backend().isPresent()
        ? "backend().apply(" + type + ".class)"
        : "#ServiceLoader.<" + type + ">load(" + type + ".class, classLoader())";
  }

  /** Whether the builder can go straight to the entries, since nothing needs the backend later. */
  boolean discardsBackend() {
    return !definition.isMutable() && !definition.hasBatches();
  }

  /** The statement that declares {@code entries}, from a new backend. */
  String openEntries(boolean fromOptions) {
    if (fromOptions) {
      return discardsBackend()
          ? ENTRIES + "options.entries();\n"
          : entriesOf(backend("#S", true), true);
    }
    return definition.backend().isPresent()
        ? entriesOf(backend("#S", false), false)
        : ENTRIES + backend("#S", false) + ".iterator();\n";
  }

  /** The statement that declares {@code entries}, from a backend of type Object. */
  String entriesOf(String backend, boolean fromOptions) {
    return ENTRIES + iterate(backend, fromOptions, true) + ";\n";
  }

  String iterate(String backend, boolean fromOptions, boolean filtered) {
    String flag = definition.hasBatches() && hasTypeFilter() ? ", " + filtered : "";
    return fromOptions
        ? "options.entries(" + backend + flag + ")"
        : "((#Iterable<?>) " + backend + ").iterator()";
  }

  String next(String entries, String type) {
    return "next(%s%s%s)"
        .formatted(
            entries,
            definition.hasBatches() ? ", " + type + ".class" : "",
            hasBuilder() ? ", options" : "");
  }

  /** A load without a builder passes null for the options, and so needs no further class. */
  String select(String batches, String wantedId, String options) {
    return "select(entries"
        + (definition.hasBatches() ? ", " + batches : "")
        + (hasLoadById() ? ", " + wantedId : "")
        + (hasBuilder() ? ", " + options : "")
        + ")";
  }

  String result(String batches, String options) {
    String selected = select(batches, "null", options);
    return definition.quantifier() == Quantifier.SINGLE ? "required(" + selected + ")" : selected;
  }

  /** The index comes first: a thread that sees the result must find it filled. */
  String keep(String loaded) {
    return hasIndex()
        ? "#Result loaded = " + loaded + ";\nbyId = index(loaded);\nresult = loaded;\n"
        : "result = " + loaded + ";\n";
  }

  /** The expression that yields a hook, given its arguments. */
  String make(Hook hook, String arguments) {
    String type = template.refer(hook.type());
    return switch (hook.maker().getKind()) {
      case CONSTRUCTOR -> "new " + type + "(" + arguments + ")";
      case METHOD -> type + "." + hook.maker().getSimpleName() + "(" + arguments + ")";
      default -> type + "." + hook.maker().getSimpleName();
    };
  }

  /** As {@link #make}, but failing with the message where the user's code can yield null. */
  String makeNonNull(Hook hook, String arguments, String message) {
    return hook.maker().getKind() == ElementKind.CONSTRUCTOR
        ? make(hook, arguments)
        : nonNull(make(hook, arguments), message);
  }

  /** An expression of the same type. */
  static String nonNull(String expression, String message) {
    return "#Objects.requireNonNull(" + expression + ", " + literal(message) + ")";
  }

  /** An expression of type Object. */
  static String nonNullObject(String expression, String message) {
    return "#Objects.<#Object>requireNonNull(" + expression + ", " + literal(message) + ")";
  }

  /** The statement that reports {@code cause} as the failure of a provider. */
  String reportBroken(String provider) {
    String failure =
        "#String.format(\"Provider %s failed\", " + provider + ".getClass().getName()), cause";
    return hasBuilder() ? "report(" + failure + ", options);" : "throw error(" + failure + ");";
  }

  Method withOptions(Method method) {
    return hasBuilder() ? method.param("#Builder", "options") : method;
  }

  ClassText nestedClass(String name, Modifier access) {
    return surroundings.mark(
        ClassText.ofClass(unique(name, takenNames), access, Modifier.STATIC, Modifier.FINAL),
        template);
  }

  /** Before release 11, javac would add a class for a private one that a nested class calls. */
  Method sharedConstructor() {
    return Method.constructor().modifierIf(surroundings.hasNestmates(), Modifier.PRIVATE);
  }
}
