package dev.spindle.generator.source;

import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import dev.spindle.Mutability;
import dev.spindle.Quantifier;
import dev.spindle.model.Definition;

/** Writes {@code set}, {@code reset} and {@code reload}, and the state that they need. */
record MutationWriter(LoaderPlan plan) {
  void addTo(ClassText loader) {
    String modifier = isStatic() ? "static " : "";
    if (plan.hasBuilder()) {
      loader.field("final #Builder options");
    } else if (plan.definition.cleaner().isPresent()) {
      loader.field(modifier + LoaderPlan.RELOADER + " reloader");
    }
    if (isStatic() && plan.definition.backend().isPresent()) {
      loader.field(modifier + LoaderPlan.FACTORY + " factory");
    }
    loader.field(modifier + "#Object providers");
    if (hasBatches()) {
      loader.field(modifier + "#Object batches");
    }
    loader
        .field(modifier + "boolean failed")
        .add(set())
        .add(
            recompute(
                "reset", "Computes the result again from the backend's cached instances.", false))
        .add(
            recompute("reload", "Clears the backend's cache, and computes the result again.", true))
        .add(refresh())
        .add(cleared());
  }

  /** The body of the constructor that takes a builder. */
  String initialiser() {
    String hooks = hooks();
    return "this.options = options;\n"
        + (hooks.isEmpty() ? "" : Syntax.block("if (options.factory == null)", hooks))
        + openBackends()
        + "refresh(false);";
  }

  /** Makes the declared backend and cleaner, which may be one object. */
  private String hooks() {
    Definition definition = plan.definition;
    String reloader =
        plan.ownCleaner().isPresent()
            ? "cleaner()"
            : "(" + LoaderPlan.RELOADER + ") " + setting("factory");
    return (definition.backend().isPresent() ? setting("factory") + " = backend();\n" : "")
        + (definition.cleaner().isPresent() ? setting("reloader") + " = " + reloader + ";\n" : "");
  }

  /** A singleton tests "providers" alone, so that is assigned last. */
  private String openBackends() {
    return (hasBatches() ? "batches = " + open("#Batch") + ";\n" : "")
        + "providers = "
        + open("#S")
        + ";\n";
  }

  private String open(String type) {
    return isStatic() && plan.definition.backend().isPresent()
        ? "factory.apply(" + type + ".class)"
        : plan.backend(type, plan.hasBuilder());
  }

  private String setting(String name) {
    return plan.hasBuilder() ? "options." + name : name;
  }

  private Method set() {
    Method set =
        mutator("set", "Replaces the result, until the next reset or reload.")
            .param("#Result", "value", "the new result, which is neither filtered nor sorted");
    if (plan.definition.quantifier() != Quantifier.MULTIPLE) {
      return set.code("result = #Objects.requireNonNull(value, \"value\");");
    }
    return set.code(
            """
            #List<#S> copy = new #ArrayList<>();
            for (#S provider : value) {
              copy.add(#Objects.<#S>requireNonNull(provider, "value holds null"));
            }
            """)
        .codeIf(plan.hasIndex(), "byId = index(copy);")
        .code("result = #Collections.<#S>unmodifiableList(copy);");
  }

  private Method recompute(String name, String summary, boolean clear) {
    return mutator(name, summary)
        .fails("#ServiceConfigurationError", "if a provider is broken; the earlier result stays")
        .code("refresh(" + clear + ");");
  }

  /** After a failure, a backend's cache lacks the broken provider, and so is cleared too. */
  private Method refresh() {
    Method refresh =
        Method.ofInstance("refresh", "void")
            .modifierIf(isStatic(), STATIC)
            .param("boolean", "clear");
    if (isStatic() && plan.sharesHook()) {
      refresh.unchecked();
    }
    return refresh
        .code(
            isStatic()
                ? "if (providers == null) {\n"
                    + Syntax.indent(hooks() + openBackends())
                    + "} else if (clear || failed) {"
                : "if (clear || failed) {")
        .codeIf(plan.cachesInstances(), "  options.instances.clear();")
        .code("  providers = cleared(providers%s);".formatted(reopens() ? ", #S.class" : ""))
        .codeIf(
            hasBatches(),
            "  batches = cleared(batches%s);".formatted(reopens() ? ", #Batch.class" : ""))
        .code("}\nfailed = true;")
        .code(plan.entriesOf("providers", plan.hasBuilder()))
        .code(plan.keep(plan.result("batches", "options")))
        .code("failed = false;");
  }

  /** Whether it may have to ask a factory for a new backend. */
  private boolean reopens() {
    return plan.hasBuilder()
        || (plan.definition.backend().isPresent() && plan.definition.cleaner().isEmpty());
  }

  private Method cleared() {
    Method cleared =
        Method.ofInstance("cleared", "#Object")
            .modifierIf(isStatic(), STATIC)
            .param("#Object", "backend");
    String reload =
        "#ServiceLoader<?> cached = #ServiceLoader.class.cast(backend);\ncached.reload();\n";
    if (!reopens()) {
      return cleared
          .code(plan.definition.cleaner().isPresent() ? "reloader.accept(backend);" : reload)
          .code("return backend;");
    }
    return cleared
        .param("#Class<?>", "type")
        .codeIf(
            plan.hasBuilder(),
            "if (options.reloader != null) {\n  options.reloader.accept(backend);\n  return backend;\n}")
        .code(
            "if (!(backend instanceof #ServiceLoader)) {\n  return %s.apply(type);\n}"
                .formatted(setting("factory")))
        .code(reload + "return backend;");
  }

  private Method mutator(String name, String summary) {
    return Method.documented(name, summary)
        .modifierIf(isStatic(), STATIC)
        .modifierIf(plan.definition.mutability() == Mutability.CONCURRENT, SYNCHRONIZED);
  }

  private boolean isStatic() {
    return plan.definition.singleton();
  }

  private boolean hasBatches() {
    return plan.definition.hasBatches();
  }
}
