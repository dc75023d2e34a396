package dev.spindle.generator.source;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import dev.spindle.Quantifier;
import dev.spindle.model.Definition;

/** Writes how a loader gets its first result, keeps it and hands it out. */
final class StorageWriter {
  private static final String INDEX = "#Map<#String, #S>";

  private final LoaderPlan plan;
  private final Definition definition;

  StorageWriter(LoaderPlan plan) {
    this.plan = plan;
    this.definition = plan.definition;
  }

  void addTo(ClassText loader) {
    loader.field(resultModifiers() + "#Result result");
    if (plan.hasIndex()) {
      loader.field(resultModifiers() + INDEX + " byId");
    }
    if (definition.singleton()) {
      addSingleton(loader);
    } else {
      addInstance(loader);
    }
    if (plan.hasIndex()) {
      loader.add(getById());
    }
    if (definition.isMutable()) {
      new MutationWriter(plan).addTo(loader);
    }
    if (plan.hasIndex()) {
      loader.add(index());
    }
  }

  private String resultModifiers() {
    if (definition.singleton()) {
      return "static volatile ";
    }
    return switch (definition.mutability()) {
      case NONE -> "final ";
      case BASIC -> "";
      case CONCURRENT -> "volatile ";
    };
  }

  private void addInstance(ClassText loader) {
    boolean mutable = definition.isMutable();
    loader.add(
        Method.constructor()
            .summary("Loads the providers, as <code>load()</code> does.")
            .modifiers(PUBLIC)
            .code(mutable ? "this(new #Builder());" : plan.keep("load()")));
    Method built = plan.withOptions(plan.sharedConstructor());
    if (mutable && plan.sharesHook()) {
      built.unchecked();
    }
    loader.add(built.code(mutable ? new MutationWriter(plan).initialiser() : loadAndKeep(true)));
    loader.add(
        failing(returningResult("load", "Loads the providers afresh.").modifiers(STATIC))
            .code(plan.openEntries(false))
            .code("return " + result(false) + ";"));
    if (plan.hasLoadById()) {
      loader.add(loadById());
    }
    loader.add(returningResult("get", "Returns the kept result.").code("return result;"));
  }

  private String loadAndKeep(boolean fromOptions) {
    return plan.openEntries(fromOptions) + plan.keep(result(fromOptions));
  }

  private String result(boolean fromOptions) {
    return plan.result(plan.backend("#Batch", fromOptions), fromOptions ? "options" : "null");
  }

  private void addSingleton(ClassText loader) {
    loader.field("static boolean loading").add(Method.constructor().modifiers(PRIVATE));
    loader.add(
        failing(
                returningResult(
                        "get", "Returns the shared result, loading it if there is none yet.")
                    .modifiers(STATIC))
            .code("#Result current = result;\nreturn current != null ? current : loadOnce();"));
    String load = definition.isMutable() ? "refresh(false);" : loadAndKeep(false);
    loader.add(
        Method.helper("loadOnce", "#Result")
            .modifiers(SYNCHRONIZED)
            .code(
                """
                if (loading) {
                  throw new #IllegalStateException("#Loader was called by a provider that it is still loading");
                }
                if (result == null) {
                  loading = true;
                  try {
                %s  } finally {
                    loading = false;
                  }
                }
                return result;
                """
                    .formatted(Syntax.indent(Syntax.indent(load)))));
  }

  private Method loadById() {
    boolean lazy = definition.sorters().isEmpty() && definition.preprocessor().isEmpty();
    String found = plan.select(plan.backend("#Batch", false), "id.toString()", "null");
    return byId(
            "loadById",
            "Loads afresh the provider that has an id"
                + (lazy ? ", and instantiates none after it." : "."))
        .modifiers(STATIC)
        .fails("#ServiceConfigurationError", "if a provider is broken")
        .code(plan.openEntries(false))
        .code(
            definition.quantifier() == Quantifier.MULTIPLE
                ? "#List<#S> found = "
                    + found
                    + ";\nreturn found.isEmpty() ? #Optional.<#S>empty() : #Optional.<#S>of(found.get(0));"
                : "return " + found + ";");
  }

  private Method getById() {
    return byId("getById", "Looks an id up in the kept result, in constant time.")
        .modifierIf(definition.singleton(), STATIC)
        .codeIf(definition.singleton(), "if (result == null) {\n  loadOnce();\n}")
        .code("return #Optional.<#S>ofNullable(byId.get(id.toString()));");
  }

  private static Method byId(String name, String summary) {
    return Method.documented(name, summary)
        .param("#CharSequence", "id", "the id, compared exactly")
        .returns("#Optional<#S>", "the first provider with that id, if any");
  }

  private static Method index() {
    return Method.helper("index", INDEX)
        .param("#List<#S>", "providers")
        .code(
            """
            #Map<#String, #S> index = new #HashMap<>();
            for (#S provider : providers) {
              index.putIfAbsent(idOf(provider), provider);
            }
            return index;
            """);
  }

  private Method returningResult(String name, String summary) {
    return Method.documented(name, summary).returns("#Result", LoaderJavadoc.result(definition));
  }

  private Method failing(Method method) {
    method.fails("#ServiceConfigurationError", "if a provider is broken");
    return definition.quantifier() == Quantifier.SINGLE && definition.fallback().isEmpty()
        ? method.fails("#IllegalStateException", "if there is no provider")
        : method;
  }
}
