package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.ANY;
import static dev.spindle.generator.source.LoaderPlan.ERROR_HANDLER;
import static dev.spindle.generator.source.LoaderPlan.OBJECT;
import static dev.spindle.generator.source.LoaderPlan.field;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ServiceConfigurationError;
import java.util.function.Consumer;
import java.util.function.Function;

/** Writes {@code builder()} and the builder. */
record BuilderWriter(LoaderPlan plan) {
  private static final TypeName ANY_CLASS = generic(Class.class, ANY);
  private static final TypeName ITERABLE = WildcardTypeName.subtypeOf(generic(Iterable.class, ANY));

  static final TypeName FACTORY = generic(Function.class, ANY_CLASS, ANY);
  static final TypeName TO_ITERABLE = generic(Function.class, OBJECT, ITERABLE);
  static final TypeName RELOADER = generic(Consumer.class, OBJECT);

  void addTo(TypeSpec.Builder loader) {
    ClassName name = plan.nested("Builder");
    TypeSpec.Builder builder =
        TypeSpec.classBuilder(name)
            .addModifiers(PUBLIC, STATIC, FINAL)
            .addJavadoc(
                "Says where a loader looks for providers, and what it does with broken ones.\n")
            .addField(field(FACTORY, "factory", "Makes the backend, or is null for the default."))
            .addField(field(TO_ITERABLE, "iterable", "Lists that backend's providers."))
            .addField(field(ERROR_HANDLER, "onError", "Takes failures, or is null."))
            .addMethod(plan.constructor("Starts from the defaults.").modifiers(PRIVATE).build());
    if (plan.definition.isMutable()) {
      builder.addField(field(RELOADER, "reloader", "Clears that backend's cache, or is null."));
    }
    // A declared backend takes no class loader, and ignoring one would be a trap.
    if (plan.definition.backend().isEmpty()) {
      addOption(
          builder,
          ClassName.get(ClassLoader.class),
          "classLoader",
          "Has ServiceLoader search this class loader, not the thread's context class loader.");
    }
    builder.addMethod(backend(false)).addMethod(backend(true));
    builder.addMethod(
        setter(
            ERROR_HANDLER,
            "onError",
            "Reports each broken provider and goes on without it, where the load would fail."));
    if (plan.hasTypeFilter()) {
      addOption(
          builder,
          LoaderPlan.typeFilter(plan.service),
          "typeFilter",
          "Skips the providers whose class fails a test, before ServiceLoader initialises them.");
    }
    loader
        .addMethod(
            plan.method("builder", "Starts a loader with other settings than the defaults.")
                .modifiers(PUBLIC, STATIC)
                .returns(name, "a new builder")
                .code("return new #Builder();")
                .build())
        .addType(builder.addMethod(build()).build());
  }

  private void addOption(TypeSpec.Builder builder, TypeName type, String name, String summary) {
    builder.addField(field(type, name, "May be null.")).addMethod(setter(type, name, summary));
  }

  private MethodSpec setter(TypeName type, String name, String summary) {
    return plan.method(name, summary)
        .modifiers(PUBLIC)
        .param(type, name, "not null")
        .returns(plan.nested("Builder"), "this builder")
        .code("this.$L = #Objects.requireNonNull($L, $S);\nreturn this;", name, name, name)
        .build();
  }

  private MethodSpec backend(boolean withReloader) {
    TypeVariableName backend = plan.typeVariable("BackendT");
    boolean reloads = plan.definition.isMutable();
    TypeName consumed = WildcardTypeName.supertypeOf(backend);
    return plan.method(
            "backend",
            "Finds providers with another backend"
                + (withReloader && reloads ? ", whose cache a reload clears." : "."))
        .unchecked()
        .modifiers(PUBLIC)
        .typeVariable(backend, "the backend's type")
        .param(generic(Function.class, ANY_CLASS, backend), "factory", "makes it for a service")
        .param(generic(Function.class, consumed, ITERABLE), "iterable", "lists its providers")
        .paramIf(
            withReloader,
            generic(Consumer.class, consumed),
            "reloader",
            reloads ? "clears its cache" : "never called, since this loader does not reload")
        .returns(plan.nested("Builder"), "this builder")
        .code(
            """
            this.factory = #Objects.requireNonNull(factory, "factory");
            this.iterable = ($T) #Objects.requireNonNull(iterable, "iterable");
            """,
            TO_ITERABLE)
        .codeIf(withReloader && !reloads, "#Objects.requireNonNull(reloader, \"reloader\");")
        .codeIf(
            withReloader && reloads,
            "this.reloader = ($T) #Objects.requireNonNull(reloader, \"reloader\");",
            RELOADER)
        .codeIf(!withReloader && reloads, "this.reloader = null;")
        .code("return this;")
        .build();
  }

  private MethodSpec build() {
    return plan.method("build", "Loads the providers.")
        .modifiers(PUBLIC)
        .returns(plan.loader, "a loader that keeps the result")
        .fails(ServiceConfigurationError.class, "if a provider is broken and there is no handler")
        .codeIf(
            plan.definition.backend().isEmpty(),
            """
            if (classLoader != null && factory != null) {
              throw new #IllegalStateException("A backend ignores classLoader; set one or the other");
            }
            """)
        .code("return new #Loader(this);")
        .build();
  }
}
