package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.ANY;
import static dev.spindle.generator.source.LoaderPlan.OBJECT;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes {@code builder()} and the builder, which also applies the settings that it holds. */
record BuilderWriter(LoaderPlan plan) {
  private static final TypeName ITERABLE = WildcardTypeName.subtypeOf(generic(Iterable.class, ANY));
  private static final TypeName TO_ITERABLE = generic(Function.class, OBJECT, ITERABLE);

  void addTo(TypeSpec.Builder loader) {
    ClassName name = plan.nested("Builder");
    TypeSpec.Builder builder =
        plan.nestedClass("Builder", PUBLIC)
            .addJavadoc(
                "Says where a loader looks for providers, and what it does with broken ones.\n")
            .addMethod(plan.sharedConstructor().build());
    Map<String, TypeName> settings = settings();
    settings.forEach((field, type) -> builder.addField(type, field, PRIVATE));
    addSetter(
        builder,
        settings,
        "classLoader",
        "Has ServiceLoader search this class loader, not the thread's context class loader.");
    builder.addMethod(backend(false)).addMethod(backend(true));
    addSetter(
        builder,
        settings,
        "onError",
        "Reports each broken provider and goes on without it, where the load would fail.");
    addSetter(
        builder,
        settings,
        "typeFilter",
        "Skips the providers whose class fails a test, before ServiceLoader initialises them.");
    builder.addMethod(build(settings.keySet())).addMethod(open()).addMethod(entries());
    if (plan.hasTypeFilter()) {
      builder.addMethod(filter());
    }
    if (plan.cachesInstances()) {
      // Handles are equal if their factories have one return type, so only identity tells them
      // apart.
      builder.addField(
          FieldSpec.builder(
                  generic(IdentityHashMap.class, OBJECT, OBJECT), "instances", PRIVATE, FINAL)
              .initializer("new $T<>()", IdentityHashMap.class)
              .build());
    }
    loader
        .addMethod(
            plan.method("builder", "Starts a loader with other settings than the defaults.")
                .modifiers(STATIC)
                .returns(name, "a new builder")
                .code("return new #Builder();")
                .build())
        .addType(builder.build());
    if (plan.definition.backend().isEmpty()) {
      loader.addType(tracer());
    }
  }

  private Map<String, TypeName> settings() {
    Map<String, TypeName> settings = new LinkedHashMap<>();
    // A declared backend takes no class loader, and ignoring one would be a trap.
    if (plan.definition.backend().isEmpty()) {
      settings.put("classLoader", ClassName.get(ClassLoader.class));
    }
    settings.put("factory", LoaderPlan.FACTORY);
    settings.put("iterable", TO_ITERABLE);
    if (plan.definition.isMutable()) {
      settings.put("reloader", LoaderPlan.RELOADER);
    }
    settings.put(
        "onError",
        generic(Consumer.class, WildcardTypeName.supertypeOf(ServiceConfigurationError.class)));
    if (plan.hasTypeFilter()) {
      settings.put(
          "typeFilter",
          generic(Predicate.class, generic(Class.class, WildcardTypeName.subtypeOf(plan.service))));
    }
    return settings;
  }

  private void addSetter(
      TypeSpec.Builder builder, Map<String, TypeName> settings, String name, String summary) {
    TypeName type = settings.get(name);
    if (type != null) {
      builder.addMethod(
          plan.method(name, summary)
              .param(type, name, "not null")
              .returns(plan.nested("Builder"), "this builder")
              .code("this.$L = #Objects.requireNonNull($L, $S);\nreturn this;", name, name, name)
              .build());
    }
  }

  private MethodSpec backend(boolean withReloader) {
    TypeVariableName backend = plan.typeVariable("BackendT");
    boolean reloads = plan.definition.isMutable();
    TypeName consumed = WildcardTypeName.supertypeOf(backend);
    Method method =
        plan.method(
                "backend",
                "Finds providers with another backend"
                    + (withReloader && reloads ? ", whose cache a reload clears." : "."))
            .typeVariable(backend, "the backend's type")
            .param(
                generic(Function.class, generic(Class.class, ANY), backend),
                "factory",
                "makes it for a service")
            .param(generic(Function.class, consumed, ITERABLE), "iterable", "lists its providers");
    if (!withReloader) {
      method
          .unchecked()
          .code("this.factory = #Objects.requireNonNull(factory, \"factory\");")
          .code(
              "this.iterable = ($T) #Objects.requireNonNull(iterable, \"iterable\");", TO_ITERABLE)
          .codeIf(reloads, "this.reloader = null;")
          .code("return this;");
    } else if (reloads) {
      method
          .unchecked()
          .param(generic(Consumer.class, consumed), "reloader", "clears its cache")
          .code("backend(factory, iterable);")
          .code(
              "this.reloader = ($T) #Objects.requireNonNull(reloader, \"reloader\");\nreturn this;",
              LoaderPlan.RELOADER);
    } else {
      method
          .param(
              generic(Consumer.class, consumed),
              "reloader",
              "never called, since this loader does not reload")
          .code(
              "#Objects.requireNonNull(reloader, \"reloader\");\nreturn backend(factory, iterable);");
    }
    return method.returns(plan.nested("Builder"), "this builder").build();
  }

  /** A loader that reloads keeps its settings, and so gets a copy. */
  private MethodSpec build(Set<String> settings) {
    Method build =
        plan.method("build", "Loads the providers.")
            .returns(plan.loader, "a loader that keeps the result")
            .codeIf(
                plan.definition.backend().isEmpty(),
                """
            if (classLoader != null && factory != null) {
              throw new #IllegalStateException("A backend ignores classLoader; set one or the other");
            }
            """);
    if (!plan.definition.isMutable()) {
      return build.code("return new #Loader(this);").build();
    }
    build.code("#Builder copy = new #Builder();");
    settings.forEach(name -> build.code("copy.$L = $L;", name, name));
    return build.code("return new #Loader(copy);").build();
  }

  private MethodSpec open() {
    Method open = plan.privateMethod("open", OBJECT).param(generic(Class.class, ANY), "type");
    if (plan.definition.backend().isPresent()) {
      return open.code(
              plan.definition.isMutable()
                  ? "return factory.apply(type);"
                  : "return (factory != null ? factory : #Loader.backend()).apply(type);")
          .build();
    }
    return open.code(
            """
        #ClassLoader loader = classLoader != null ? classLoader : #Loader.classLoader();
        return factory != null ? factory.apply(type)
            : #ServiceLoader.load(type, onError == null ? loader : new #Tracer(loader));
        """)
        .build();
  }

  private MethodSpec entries() {
    boolean batched = plan.definition.hasBatches() && plan.hasTypeFilter();
    Method entries = plan.privateMethod("entries", LoaderPlan.ENTRIES).param(OBJECT, "backend");
    if (batched) {
      entries.param(TypeName.BOOLEAN, "filtered");
    }
    return entries
        .code(
            """
        try {
          #Iterable<?> all = iterable != null ? iterable.apply(backend) : (#Iterable<?>) backend;
          return %sall.iterator();
        } catch (#Throwable cause) {
          report(null, cause, this);
          return #Collections.emptyIterator();
        }
        """
                .formatted(
                    plan.hasTypeFilter()
                        ? (batched ? "filtered && " : "")
                            + "typeFilter != null && all instanceof #ServiceLoader\n      ? #ServiceLoader.class.cast(all).stream().iterator() : "
                        : ""))
        .build();
  }

  /** An entry is a provider, or else ServiceLoader's handle on one that is yet to be made. */
  private MethodSpec filter() {
    ClassName handle = ClassName.get(ServiceLoader.Provider.class);
    return plan.privateMethod("filter", OBJECT)
        .param(OBJECT, "entry")
        .code(
            """
            if (entry instanceof #S) {
              return typeFilter.test(((#S) entry).getClass()) ? entry : null;
            }
            $T<?> handle = ($T<?>) entry;
            """,
            handle,
            handle)
        .code(
            plan.cachesInstances()
                ? """
              if (!instances.containsKey(handle) && typeFilter.test(handle.type().asSubclass(#S.class))) {
                instances.put(handle, handle.get());
              }
              return instances.get(handle);
              """
                : "return typeFilter.test(handle.type().asSubclass(#S.class)) ? handle.get() : null;")
        .build();
  }

  /**
   * ServiceLoader does not name a provider that cannot be linked. Listing its constructors links
   * it.
   */
  private TypeSpec tracer() {
    return plan.nestedClass("Tracer", PRIVATE)
        .superclass(ClassLoader.class)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(ClassLoader.class, "parent")
                .addCode("super(parent);\n")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("loadClass")
                .addAnnotation(Override.class)
                .addModifiers(PROTECTED)
                .returns(generic(Class.class, ANY))
                .addParameter(String.class, "name")
                .addParameter(boolean.class, "resolve")
                .addException(ClassNotFoundException.class)
                .addCode(
                    plan.code(
                        """
                try {
                  #Class<?> provider = getParent().loadClass(name);
                  #Objects.requireNonNull(provider.getConstructors());
                  return provider;
                } catch (#LinkageError cause) {
                  throw new #ServiceConfigurationError(#String.format($S, name, cause), cause);
                }
                """,
                        plan.serviceName() + ": Provider %s could not be linked: %s"))
                .build())
        .build();
  }
}
