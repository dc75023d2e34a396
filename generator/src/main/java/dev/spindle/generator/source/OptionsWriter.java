package dev.spindle.generator.source;

import static dev.spindle.generator.source.Specs.ANY_CLASS;
import static dev.spindle.generator.source.Specs.ANY_ITERABLE;
import static dev.spindle.generator.source.Specs.ANY_ITERATOR;
import static dev.spindle.generator.source.Specs.generic;
import static dev.spindle.generator.source.Specs.ofAny;
import static dev.spindle.generator.source.Specs.override;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Writes the private side of the builder, which applies its settings to a load. */
record OptionsWriter(LoaderPlan plan) {
  void addTo(TypeSpec.Builder builder) {
    MethodSpec.Builder entries =
        MethodSpec.methodBuilder("entries").addModifiers(PRIVATE).returns(ANY_ITERATOR);
    if (plan.discardsBackend()) {
      CodeBlock backend = prepareBackend(entries, CodeBlock.of("$T.class", plan.service));
      entries.addStatement("$T backend = $L", Object.class, backend);
    } else {
      MethodSpec.Builder open =
          MethodSpec.methodBuilder("open")
              .addModifiers(PRIVATE)
              .returns(Object.class)
              .addParameter(
                  plan.definition.hasBatches() ? ANY_CLASS : generic(Class.class, plan.service),
                  "type");
      CodeBlock backend = prepareBackend(open, CodeBlock.of("type"));
      builder.addMethod(open.addStatement("return $L", backend).build());
      entries.addParameter(Object.class, "backend");
    }
    builder.addMethod(iterate(entries));
    if (plan.hasTypeFilter()) {
      builder.addMethod(filter());
    }
    if (plan.cachesInstances()) {
      // Handles are equal if their factories have one return type, so only identity tells them
      // apart.
      builder.addField(
          FieldSpec.builder(
                  generic(IdentityHashMap.class, ClassName.OBJECT, ClassName.OBJECT),
                  "instances",
                  PRIVATE,
                  FINAL)
              .initializer("new $T<>()", IdentityHashMap.class)
              .build());
    }
  }

  /** Adds to a method what the returned expression needs, which makes the backend for a class. */
  private CodeBlock prepareBackend(MethodSpec.Builder method, CodeBlock type) {
    if (plan.definition.backend().isPresent()) {
      return plan.definition.isMutable()
          ? CodeBlock.of("factory.apply($L)", type)
          : CodeBlock.of("(factory != null ? factory : defaultBackend()).apply($L)", type);
    }
    method
        .addStatement(
            "$T searched = classLoader != null ? classLoader : defaultClassLoader()",
            ClassLoader.class)
        .addStatement(
            "$T loader = onError == null ? searched : new $T(searched$L)",
            ClassLoader.class,
            plan.nested("Tracer"),
            plan.definition.hasBatches() ? CodeBlock.of(", $L", type) : "");
    return CodeBlock.of(
        "factory != null$W? factory.apply($1L)$W: $2T.load($1L, loader)",
        type,
        ServiceLoader.class);
  }

  private MethodSpec iterate(MethodSpec.Builder entries) {
    boolean batched = plan.definition.hasBatches() && plan.hasTypeFilter();
    if (batched) {
      entries.addParameter(boolean.class, "filtered");
    }
    entries
        .beginControlFlow("try")
        .addStatement(
            "$1T all = iterable == null ? ($1T) backend : iterable.apply(backend)", ANY_ITERABLE);
    if (plan.hasTypeFilter()) {
      entries
          .beginControlFlow(
              "if ($LtypeFilter != null && all instanceof $T)",
              batched ? "filtered && " : "",
              ServiceLoader.class)
          .addStatement("return (($T) all).stream().iterator()", ofAny(ServiceLoader.class))
          .endControlFlow();
    }
    return entries
        .addStatement("return all.iterator()")
        .nextControlFlow("catch ($T cause)", Throwable.class)
        .addStatement("report($Lnull, cause, this)", new LoaderCalls(plan).aboutService())
        .addStatement("return $T.emptyIterator()", Collections.class)
        .endControlFlow()
        .build();
  }

  /** An entry is a provider, or else ServiceLoader's handle on one that is yet to be made. */
  private MethodSpec filter() {
    MethodSpec.Builder filter =
        MethodSpec.methodBuilder("filter")
            .addModifiers(PRIVATE)
            .returns(Object.class)
            .addParameter(Object.class, "entry")
            .beginControlFlow("if (entry instanceof $T)", plan.service)
            .addStatement(
                "return typeFilter.test((($T) entry).getClass()) ? entry : null", plan.service)
            .endControlFlow()
            .addStatement("$1T handle = ($1T) entry", ofAny(ServiceLoader.Provider.class));
    CodeBlock passes =
        CodeBlock.of("typeFilter.test(handle.type().asSubclass($T.class))", plan.service);
    if (!plan.cachesInstances()) {
      return filter.addStatement("return $L$W? handle.get() : null", passes).build();
    }
    return filter
        .beginControlFlow("if (!instances.containsKey(handle)$W&& $L)", passes)
        .addStatement("instances.put(handle, handle.get())")
        .endControlFlow()
        .addStatement("return instances.get(handle)")
        .build();
  }

  /**
   * ServiceLoader does not name a provider that cannot be linked. Listing its constructors links
   * it.
   */
  TypeSpec tracer() {
    boolean batched = plan.definition.hasBatches();
    TypeSpec.Builder tracer =
        plan.nestedClass(plan.nested("Tracer"), PRIVATE).superclass(ClassLoader.class);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(ClassLoader.class, "parent")
            .addStatement("super(parent)");
    if (batched) {
      tracer.addField(ANY_CLASS, "type", PRIVATE, FINAL);
      constructor.addParameter(ANY_CLASS, "type").addStatement("this.type = type");
    }
    return tracer
        .addMethod(constructor.build())
        .addMethod(
            override("loadClass", ANY_CLASS, PROTECTED)
                .addParameter(String.class, "name")
                .addParameter(boolean.class, "resolve")
                .addException(ClassNotFoundException.class)
                .beginControlFlow("try")
                .addStatement("$T provider = getParent().loadClass(name)", ANY_CLASS)
                .addComment("Links the class, while its name is known.")
                .addStatement("$T.requireNonNull(provider.getConstructors())", Objects.class)
                .addStatement("return provider")
                .nextControlFlow("catch ($T cause)", LinkageError.class)
                .addStatement(
                    "$1T message = $1T.format($2T.ROOT,$W$3L,$W$4Lname, cause)",
                    String.class,
                    Locale.class,
                    Specs.text(
                        (batched ? "%s" : plan.serviceName())
                            + ": Provider %s could not be linked: %s"),
                    batched ? "type.getName(), " : "")
                .addStatement("throw new $T(message, cause)", ServiceConfigurationError.class)
                .endControlFlow()
                .build())
        .build();
  }
}
