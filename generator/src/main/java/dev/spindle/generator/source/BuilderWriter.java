package dev.spindle.generator.source;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Writes {@code builder()} and the public side of the builder. */
record BuilderWriter(LoaderPlan plan) {
  private static final String TO_ITERABLE = "#Function<#Object, ? extends #Iterable<?>>";

  void addTo(ClassText loader) {
    ClassText builder =
        plan.nestedClass("Builder", PUBLIC)
            .javadoc("Says where a loader looks for providers, and what it does with broken ones.")
            .add(plan.sharedConstructor());
    Map<String, String> settings = settings();
    settings.forEach((field, type) -> builder.field(type + " " + field));
    if (settings.containsKey("classLoader")) {
      builder.add(
          setter(
                  "#ClassLoader",
                  "classLoader",
                  "Has ServiceLoader search this class loader, not the thread's context class loader.")
              .code(
                  "this.classLoader = #Objects.<#ClassLoader>requireNonNull(classLoader, \"classLoader\");\nreturn this;"));
    }
    builder.add(backend(false)).add(backend(true));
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
    builder.add(build(settings.keySet()));
    loader
        .add(
            Method.documented("builder", "Starts a loader with other settings than the defaults.")
                .modifiers(STATIC)
                .returns("#Builder", "a new builder")
                .code("return new #Builder();"))
        .add(builder);
    new OptionsWriter(plan).addTo(builder, loader);
  }

  private Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    // A declared backend takes no class loader, and ignoring one would be a trap.
    if (plan.definition.backend().isEmpty()) {
      settings.put("classLoader", "#ClassLoader");
    }
    settings.put("factory", LoaderPlan.FACTORY);
    settings.put("iterable", TO_ITERABLE);
    if (plan.definition.isMutable()) {
      settings.put("reloader", LoaderPlan.RELOADER);
    }
    settings.put("onError", "#Consumer<? super #ServiceConfigurationError>");
    if (plan.hasTypeFilter()) {
      settings.put("typeFilter", "#Predicate<#Class<? extends #S>>");
    }
    return settings;
  }

  private static void addSetter(
      ClassText builder, Map<String, String> settings, String name, String summary) {
    String type = settings.get(name);
    if (type != null) {
      builder.add(
          setter(type, name, summary)
              .code(require(name))
              .code("this." + name + " = " + name + ";\nreturn this;"));
    }
  }

  private static Method setter(String type, String name, String summary) {
    return Method.documented(name, summary)
        .param(type, name, "not null")
        .returns("#Builder", "this builder");
  }

  private static String require(String parameter) {
    return LoaderPlan.nonNullObject(parameter, parameter) + ";";
  }

  private Method backend(boolean withReloader) {
    boolean reloads = plan.definition.isMutable();
    Method method =
        Method.documented(
                "backend",
                "Finds providers with another backend"
                    + (withReloader && reloads ? ", whose cache a reload clears." : "."))
            .typeVariable("#BackendT", "the backend's type")
            .param("#Function<#Class<?>, #BackendT>", "factory", "makes it for a service")
            .param(
                "#Function<? super #BackendT, ? extends #Iterable<?>>",
                "iterable",
                "lists its providers");
    if (!withReloader) {
      method
          .unchecked()
          .code(require("factory"))
          .code(
              "this.iterable = ("
                  + TO_ITERABLE
                  + ") "
                  + LoaderPlan.nonNullObject("iterable", "iterable")
                  + ";")
          .code("this.factory = factory;")
          .codeIf(reloads, "this.reloader = null;")
          .code("return this;");
    } else {
      method
          .param(
              "#Consumer<? super #BackendT>",
              "reloader",
              reloads ? "clears its cache" : "never called, since this loader does not reload")
          .code(require("reloader"));
      String others = "this.<#BackendT>backend(factory, iterable);\n";
      if (reloads) {
        method
            .unchecked()
            .code(others + "this.reloader = (" + LoaderPlan.RELOADER + ") reloader;\nreturn this;");
      } else {
        method.code("return " + others);
      }
    }
    return method.returns("#Builder", "this builder");
  }

  /** A loader that reloads keeps its settings, and so gets a copy. */
  private Method build(Set<String> settings) {
    Method build =
        Method.documented("build", "Loads the providers.")
            .returns("#Loader", "a loader that keeps the result")
            .codeIf(
                plan.definition.backend().isEmpty(),
                """
                if (classLoader != null && factory != null) {
                  throw new #IllegalStateException("A backend ignores classLoader; set one or the other");
                }
                """);
    if (!plan.definition.isMutable()) {
      return build.code("return new #Loader(this);");
    }
    build.code("#Builder copy = new #Builder();");
    settings.forEach(name -> build.code("copy." + name + " = " + name + ";"));
    return build.code("return new #Loader(copy);");
  }
}
