package dev.spindle.generator.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.spindle.Quantifier;
import dev.spindle.model.Definition;
import dev.spindle.model.Definition.Hook;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** The names, types and decisions that the writers of one loader share. */
final class LoaderPlan {
  static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);
  static final TypeName STRING = ClassName.get(String.class);
  static final TypeName OBJECT = ClassName.get(Object.class);
  static final TypeName ERROR_HANDLER =
      generic(Consumer.class, WildcardTypeName.supertypeOf(ServiceConfigurationError.class));

  final Definition definition;
  final ClassName loader;
  final TypeName service;
  final TypeName result;
  private final boolean release9;
  private final Set<String> takenNames;
  private final Template template = new Template();

  /** Plans a loader whose own nested classes and type variables avoid {@code takenNames}. */
  LoaderPlan(
      Definition definition,
      ClassName loader,
      TypeName service,
      boolean release9,
      Set<String> takenNames) {
    this.definition = definition;
    this.loader = loader;
    this.service = service;
    this.release9 = release9;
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
    template.define("T", typeVariable("ServiceT"));
    for (String name : List.of("Batched", "Builder", "Cursor", "Ranked", "Source", "Tracer")) {
      template.define(name, nested(name));
    }
    if (definition.hasBatches()) {
      template.define("Batch", batch());
    }
  }

  static TypeName generic(Class<?> raw, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(raw), arguments);
  }

  /** The type of a predicate over the classes of providers. */
  static TypeName typeFilter(TypeName service) {
    return generic(Predicate.class, generic(Class.class, WildcardTypeName.subtypeOf(service)));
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
    return hasBuilder() && release9;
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

  /** Whether {@code select} takes an error handler. */
  boolean selectsWithHandler() {
    return hasBuilder() && inspectsProviders();
  }

  /** Whether a load without a builder asks ServiceLoader itself, and so loads no nested class. */
  boolean loadsDirectly() {
    return !definition.isMutable() && definition.backend().isEmpty();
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

  /** The statement that throws an error, or else hands it to the {@code onError} in scope. */
  CodeBlock report(CodeBlock error) {
    return hasBuilder() ? code("report($L, onError);", error) : code("throw $L;", error);
  }

  Method method(String name, String summary) {
    return new Method(template, MethodSpec.methodBuilder(name).addJavadoc("$L\n", summary));
  }

  Method constructor(String summary) {
    return new Method(template, MethodSpec.constructorBuilder().addJavadoc("$L\n", summary));
  }

  Method override(String name, TypeName result) {
    return new Method(
        template,
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(result));
  }

  static FieldSpec field(TypeName type, String name, String doc, Modifier... modifiers) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE)
        .addModifiers(modifiers)
        .addJavadoc("$L\n", doc)
        .build();
  }

  /** The {@code next()} of an iterator whose {@code hasNext()} fills the field {@code next}. */
  MethodSpec takeNext(TypeName element) {
    return override("next", element)
        .code(
            """
            if (!hasNext()) {
              throw new #NoSuchElementException();
            }
            $T provider = next;
            next = null;
            return provider;
            """,
            element)
        .build();
  }
}
