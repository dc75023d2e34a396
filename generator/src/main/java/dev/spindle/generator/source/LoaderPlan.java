package dev.spindle.generator.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.spindle.Quantifier;
import dev.spindle.model.Definition;
import dev.spindle.model.Definition.Hook;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** The names, types and decisions that the writers of one loader share. */
final class LoaderPlan {
  static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);
  static final TypeName STRING = ClassName.get(String.class);
  static final TypeName OBJECT = ClassName.get(Object.class);
  static final TypeName ENTRIES = generic(Iterator.class, ANY);
  static final TypeName FACTORY = generic(Function.class, generic(Class.class, ANY), ANY);
  static final TypeName RELOADER = generic(Consumer.class, OBJECT);

  final Definition definition;
  final ClassName loader;
  final TypeName service;
  final TypeName result;
  private final Surroundings surroundings;
  private final Set<String> takenNames;
  private final Template template = new Template();

  /** Plans a loader whose own nested classes and type variables avoid {@code takenNames}. */
  LoaderPlan(
      Definition definition,
      ClassName loader,
      TypeName service,
      Surroundings surroundings,
      Set<String> takenNames) {
    this.definition = definition;
    this.loader = loader;
    this.service = service;
    this.surroundings = surroundings;
    this.takenNames = takenNames;
    this.result =
        switch (definition.quantifier()) {
          case OPTIONAL -> generic(Optional.class, service);
          case SINGLE -> service;
          case MULTIPLE -> generic(List.class, service);
        };
    template.define("S", service);
    template.define("Result", result);
    template.define("Loader", loader);
    template.define("Reloader", RELOADER);
    for (String name : List.of("Builder", "Candidates", "Tracer")) {
      template.define(name, nested(name));
    }
    if (definition.hasBatches()) {
      template.define("Batch", batch());
    }
  }

  static TypeName generic(Class<?> raw, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(raw), arguments);
  }

  ClassName nested(String name) {
    return loader.nestedClass(unique(name));
  }

  TypeVariableName typeVariable(String name) {
    return TypeVariableName.get(unique(name));
  }

  private String unique(String name) {
    return takenNames.contains(name) || loader.simpleNames().contains(name)
        ? unique("Loader" + name)
        : name;
  }

  ClassName batch() {
    return definition.batch().isPresent()
        ? ClassName.get(definition.batch().get().type())
        : GeneratedFile.className(definition.generatedBatch().orElseThrow());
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

  /**
   * Template text, as are the next five: the backend for a type, the definition's or the builder's.
   */
  String backend(String type, boolean fromOptions) {
    return (fromOptions
            ? "options.open(%s.class)"
            : definition.backend().isPresent()
                ? "backend().apply(%s.class)"
                : "#ServiceLoader.load(%s.class, classLoader())")
        .formatted(type);
  }

  /** A load without a builder passes null for the options, and so needs no further class. */
  String entries(String backend, boolean filtered) {
    String plain = "((#Iterable<?>) %s).iterator()".formatted(backend);
    String flag = definition.hasBatches() && hasTypeFilter() ? ", " + filtered : "";
    return hasBuilder()
        ? "options == null ? %s : options.entries(%s%s)".formatted(plain, backend, flag)
        : plain;
  }

  String next(String entries, String type) {
    return "next(%s%s%s)"
        .formatted(
            entries,
            definition.hasBatches() ? ", " + type + ".class" : "",
            hasBuilder() ? ", options" : "");
  }

  String select(String backend, String batches, String wantedId, String options) {
    return "select(%s%s%s%s)"
        .formatted(
            backend,
            definition.hasBatches() ? ", " + batches : "",
            hasLoadById() ? ", " + wantedId : "",
            hasBuilder() ? ", " + options : "");
  }

  String result(String backend, String batches, String options) {
    String quantify =
        switch (definition.quantifier()) {
          case OPTIONAL -> "#Optional.ofNullable";
          case SINGLE -> "required";
          case MULTIPLE -> "#Collections.unmodifiableList";
        };
    return quantify + "(" + select(backend, batches, "null", options) + ")";
  }

  /** The index comes first: a thread that sees the result must find it filled. */
  String keep(String result) {
    return (hasIndex()
            ? "#Result loaded = %s;\nbyId = index(loaded);\nresult = loaded;"
            : "result = %s;")
        .formatted(result);
  }

  CodeBlock code(String text, Object... arguments) {
    return template.code(text, arguments);
  }

  /** The expression that yields a hook, given the text of its arguments. */
  CodeBlock make(Hook hook, String arguments) {
    ClassName type = ClassName.get(hook.type());
    return switch (hook.maker().getKind()) {
      case CONSTRUCTOR -> CodeBlock.of("new $T($L)", type, arguments);
      case METHOD -> CodeBlock.of("$T.$L($L)", type, hook.maker().getSimpleName(), arguments);
      default -> CodeBlock.of("$T.$L", type, hook.maker().getSimpleName());
    };
  }

  /** As {@link #make}, but failing with the message where the user's code can yield null. */
  CodeBlock makeNonNull(Hook hook, String arguments, String message) {
    return hook.maker().getKind() == ElementKind.CONSTRUCTOR
        ? make(hook, arguments)
        : code("#Objects.requireNonNull($L, $S)", make(hook, arguments), message);
  }

  /** The statement that reports {@code cause} as the failure of a provider. */
  CodeBlock reportBroken(String provider) {
    return code(
        (hasBuilder() ? "report(%s, options);" : "throw error(%s);")
            .formatted("#String.format($S, $L.getClass().getName()), cause"),
        "Provider %s failed",
        provider);
  }

  Method withOptions(Method method) {
    return hasBuilder() ? method.param(nested("Builder"), "options") : method;
  }

  TypeSpec.Builder nestedClass(String name, Modifier access) {
    return surroundings.mark(
        TypeSpec.classBuilder(nested(name)).addModifiers(access, Modifier.STATIC, Modifier.FINAL));
  }

  /** A public one. */
  Method method(String name, String summary) {
    return new Method(template, MethodSpec.methodBuilder(name).addJavadoc("$L\n", summary))
        .modifiers(Modifier.PUBLIC);
  }

  Method privateMethod(String name, TypeName result) {
    return new Method(template, MethodSpec.methodBuilder(name).returns(result))
        .modifiers(Modifier.PRIVATE);
  }

  Method helper(String name, TypeName result) {
    return privateMethod(name, result).modifiers(Modifier.STATIC);
  }

  /** A public one. */
  Method constructor(String summary) {
    return new Method(template, MethodSpec.constructorBuilder().addJavadoc("$L\n", summary))
        .modifiers(Modifier.PUBLIC);
  }

  /** Before release 11, javac would add a class for a private one that a nested class calls. */
  Method sharedConstructor() {
    return plainConstructor().modifierIf(surroundings.hasNestmates(), Modifier.PRIVATE);
  }

  Method plainConstructor() {
    return new Method(template, MethodSpec.constructorBuilder());
  }

  Method override(String name, TypeName result) {
    return new Method(
        template,
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(result));
  }
}
