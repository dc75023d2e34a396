package dev.spindle.generator.source;

import static dev.spindle.generator.source.Template.literal;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;

/** Writes the private side of the builder, which applies its settings to a load. */
record OptionsWriter(LoaderPlan plan) {
  void addTo(ClassText builder, ClassText loader) {
    Method entries = Method.ofInstance("entries", "#Iterator<?>");
    if (plan.discardsBackend()) {
      entries.code(open("#S.class", "#Object backend ="));
    } else {
      builder.add(
          Method.ofInstance("open", "#Object")
              .param(plan.definition.hasBatches() ? "#Class<?>" : "#Class<#S>", "type")
              .code(open("type", "return")));
      entries.param("#Object", "backend");
    }
    builder.add(iterate(entries));
    if (plan.hasTypeFilter()) {
      builder.add(filter());
    }
    if (plan.cachesInstances()) {
      // Handles are equal if their factories have one return type, so only identity tells them
      // apart.
      builder.field(
          "final #IdentityHashMap<#Object, #Object> instances = new #IdentityHashMap<>()");
    }
    if (plan.definition.backend().isEmpty()) {
      loader.add(tracer());
    }
  }

  /** Makes the backend for a class, in a statement that starts with {@code use}. */
  private String open(String type, String use) {
    if (plan.definition.backend().isPresent()) {
      String factory =
          plan.definition.isMutable()
              ? "factory"
              : "(factory != null ? factory : #Loader.backend())";
      return use + " " + factory + ".apply(" + type + ");";
    }
    return """
        #ClassLoader loader = classLoader != null ? classLoader : #Loader.classLoader();
        loader = onError == null ? loader : new #Tracer(loader);
        """
        + use
        + " factory != null ? factory.apply("
        + type
        + ") : #ServiceLoader."
        + (plan.definition.hasBatches() ? "" : "<#S>")
        + "load("
        + type
        + ", loader);";
  }

  private Method iterate(Method entries) {
    boolean batched = plan.definition.hasBatches() && plan.hasTypeFilter();
    if (batched) {
      entries.param("boolean", "filtered");
    }
    return entries
        .code(
            "try {\n  #Iterable<?> all = iterable == null ? (#Iterable<?>) backend : iterable.apply(backend);")
        .code(
            plan.hasTypeFilter()
                ? (batched ? "  return !filtered || " : "  return ")
                    + "typeFilter == null || !(all instanceof #ServiceLoader)\n"
                    + "      ? all.iterator() : ((#ServiceLoader<?>) all).stream().iterator();"
                : "  return all.iterator();")
        .code(
            """
            } catch (#Throwable cause) {
              report(null, cause, this);
              return #Collections.<#Object>emptyIterator();
            }
            """);
  }

  /** An entry is a provider, or else ServiceLoader's handle on one that is yet to be made. */
  private Method filter() {
    return Method.ofInstance("filter", "#Object")
        .param("#Object", "entry")
        .code(
            """
            if (entry instanceof #S) {
              return typeFilter.test(((#S) entry).getClass()) ? entry : null;
            }
            #ServiceLoader.Provider<?> handle = (#ServiceLoader.Provider<?>) entry;
            """)
        .code(
            plan.cachesInstances()
                ? """
                  if (!instances.containsKey(handle) && typeFilter.test(handle.type().<#S>asSubclass(#S.class))) {
                    instances.put(handle, handle.get());
                  }
                  return instances.get(handle);
                  """
                : "return typeFilter.test(handle.type().<#S>asSubclass(#S.class)) ? handle.get() : null;");
  }

  /**
   * ServiceLoader does not name a provider that cannot be linked. Listing its constructors links
   * it.
   */
  private ClassText tracer() {
    return plan.nestedClass("Tracer", PRIVATE)
        .supertype("extends #ClassLoader")
        .add(Method.constructor().param("#ClassLoader", "parent").code("super(parent);"))
        .add(
            Method.override("loadClass", "#Class<?>", PROTECTED)
                .param("#String", "name")
                .param("boolean", "resolve")
                .declares("#ClassNotFoundException")
                .code(
                    """
                    try {
                      #Class<?> provider = getParent().loadClass(name);
                      #Objects.<#Object>requireNonNull(provider.getConstructors());
                      return provider;
                    } catch (#LinkageError cause) {
                    """)
                .code(
                    "  #String message = #String.format("
                        + literal(plan.serviceName() + ": Provider %s could not be linked: %s")
                        + ", name, cause);")
                .code("  throw new #ServiceConfigurationError(message, cause);\n}"));
  }
}
