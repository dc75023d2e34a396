package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.ANY;
import static dev.spindle.generator.source.LoaderPlan.OBJECT;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spindle.Mutability;
import dev.spindle.Quantifier;
import dev.spindle.model.Definition;
import java.util.ServiceConfigurationError;
import javax.lang.model.element.Modifier;

/** Writes {@code set}, {@code reset} and {@code reload}, and the state that they need. */
record MutationWriter(LoaderPlan plan) {

  void addTo(TypeSpec.Builder loader) {
    Modifier[] modifiers = isStatic() ? new Modifier[] {PRIVATE, STATIC} : new Modifier[] {PRIVATE};
    if (plan.hasBuilder()) {
      loader.addField(plan.nested("Builder"), "options", PRIVATE, FINAL);
    } else if (plan.definition.cleaner().isPresent()) {
      loader.addField(LoaderPlan.RELOADER, "reloader", modifiers);
    }
    if (isStatic() && plan.definition.backend().isPresent()) {
      loader.addField(LoaderPlan.FACTORY, "factory", modifiers);
    }
    loader.addField(OBJECT, "providers", modifiers);
    if (hasBatches()) {
      loader.addField(OBJECT, "batches", modifiers);
    }
    loader
        .addField(TypeName.BOOLEAN, "failed", modifiers)
        .addMethod(set())
        .addMethod(
            recompute(
                "reset", "Computes the result again from the backend's cached instances.", false))
        .addMethod(
            recompute("reload", "Clears the backend's cache, and computes the result again.", true))
        .addMethod(refresh())
        .addMethod(cleared());
  }

  /** The body of the constructor that takes a builder. */
  CodeBlock initialiser() {
    String hooks = hooks();
    return plan.code(
        "this.options = options;\n"
            + (hooks.isEmpty() ? "" : "if (options.factory == null) {\n$>" + hooks + "$<}\n")
            + openBackends()
            + "refresh(false);");
  }

  /** Makes the declared backend and cleaner, which may be one object. */
  private String hooks() {
    Definition definition = plan.definition;
    String reloader =
        plan.ownCleaner().isPresent() ? "cleaner()" : "(#Reloader) " + setting("factory");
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

  private MethodSpec set() {
    Method set =
        mutator("set", "Replaces the result, until the next reset or reload.")
            .param(plan.result, "value", "the new result, which is neither filtered nor sorted");
    if (plan.definition.quantifier() != Quantifier.MULTIPLE) {
      return set.code("result = #Objects.requireNonNull(value, \"value\");").build();
    }
    return set.code(
            """
            #List<#S> copy = new #ArrayList<>();
            for (#S provider : value) {
              copy.add(#Objects.requireNonNull(provider, "value holds null"));
            }
            """)
        .codeIf(plan.hasIndex(), "byId = index(copy);")
        .code("result = #Collections.unmodifiableList(copy);")
        .build();
  }

  private MethodSpec recompute(String name, String summary, boolean clear) {
    return mutator(name, summary)
        .fails(ServiceConfigurationError.class, "if a provider is broken; the earlier result stays")
        .code("refresh($L);", clear)
        .build();
  }

  /** After a failure, a backend's cache lacks the broken provider, and so is cleared too. */
  private MethodSpec refresh() {
    Method refresh =
        plan.privateMethod("refresh", TypeName.VOID)
            .modifierIf(isStatic(), STATIC)
            .param(TypeName.BOOLEAN, "clear");
    if (isStatic() && plan.sharesHook()) {
      refresh.unchecked();
    }
    return refresh
        .code(
            isStatic()
                ? "if (providers == null) {\n$>"
                    + hooks()
                    + openBackends()
                    + "$<} else if (clear || failed) {"
                : "if (clear || failed) {")
        .codeIf(plan.cachesInstances(), "  options.instances.clear();")
        .code("  providers = cleared(providers%s);".formatted(reopens() ? ", #S.class" : ""))
        .codeIf(
            hasBatches(),
            "  batches = cleared(batches%s);".formatted(reopens() ? ", #Batch.class" : ""))
        .code("}\nfailed = true;")
        .code(plan.keep(plan.result("providers", "batches", "options")))
        .code("failed = false;")
        .build();
  }

  /** Whether it may have to ask a factory for a new backend. */
  private boolean reopens() {
    return plan.hasBuilder()
        || (plan.definition.backend().isPresent() && plan.definition.cleaner().isEmpty());
  }

  private MethodSpec cleared() {
    Method cleared =
        plan.privateMethod("cleared", OBJECT)
            .modifierIf(isStatic(), STATIC)
            .param(OBJECT, "backend");
    String reload =
        "#ServiceLoader<?> cached = #ServiceLoader.class.cast(backend);\ncached.reload();\n";
    if (!reopens()) {
      return cleared
          .code(plan.definition.cleaner().isPresent() ? "reloader.accept(backend);" : reload)
          .code("return backend;")
          .build();
    }
    return cleared
        .param(generic(Class.class, ANY), "type")
        .codeIf(
            plan.hasBuilder(),
            "if (options.reloader != null) {\n  options.reloader.accept(backend);\n  return backend;\n}")
        .code(
            "if (!(backend instanceof #ServiceLoader)) {\n  return %s.apply(type);\n}"
                .formatted(setting("factory")))
        .code(reload + "return backend;")
        .build();
  }

  private Method mutator(String name, String summary) {
    return plan.method(name, summary)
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
