package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.ERROR_HANDLER;
import static dev.spindle.generator.source.LoaderPlan.field;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spindle.Mutability;
import dev.spindle.Quantifier;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import javax.lang.model.element.Modifier;

/** Writes {@code set}, {@code reset} and {@code reload}, and the state that they need. */
record MutationWriter(LoaderPlan plan) {

  void addTo(TypeSpec.Builder loader) {
    Modifier modifier = isStatic() ? STATIC : FINAL;
    loader.addField(field(source(plan.service), "providers", "Finds the providers.", modifier));
    if (hasBatches()) {
      loader.addField(field(source(plan.batch()), "batches", "Finds the batches.", modifier));
    }
    if (keepsHandler()) {
      loader.addField(field(ERROR_HANDLER, "onError", "Takes failures, or is null.", FINAL));
    }
    if (keepsTypeFilter()) {
      loader.addField(
          field(LoaderPlan.typeFilter(plan.service), "typeFilter", "May be null.", FINAL));
    }
    loader.addField(
        field(
            TypeName.BOOLEAN,
            "failed",
            "Whether the last load failed. A backend's cache then lacks the broken provider.",
            isStatic() ? new Modifier[] {STATIC} : new Modifier[] {}));
    loader.addMethod(set());
    loader.addMethod(
        recompute(
            "reset", "Computes the result again from the backend's cached instances.", false));
    loader.addMethod(
        recompute("reload", "Clears the backend's cache, and computes the result again.", true));
    loader.addMethod(refresh());
  }

  /** The body of the constructor that takes a builder. */
  CodeBlock initialiser() {
    List<String> lines = new ArrayList<>(openSources());
    if (keepsHandler()) {
      lines.add("onError = options.onError;");
    }
    if (keepsTypeFilter()) {
      lines.add("typeFilter = options.typeFilter;");
    }
    lines.add("refresh(false);");
    return plan.code(String.join("\n", lines));
  }

  private List<String> openSources() {
    Loads loads = new Loads(plan);
    String providers = "providers = " + loads.newSource(false, "options") + ";";
    // A singleton tests "providers" alone, so that is assigned last.
    return hasBatches()
        ? List.of("batches = " + loads.newSource(true, "options") + ";", providers)
        : List.of(providers);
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

  private MethodSpec refresh() {
    return plan.method("refresh", "Computes the result, and keeps it only if that succeeds.")
        .modifiers(PRIVATE)
        .modifierIf(isStatic(), STATIC)
        .param(TypeName.BOOLEAN, "clear", "whether to clear the backend's cache first")
        .code(
            isStatic()
                ? "if (providers == null) {\n  "
                    + String.join("\n  ", openSources())
                    + "\n} else if (clear || failed) {"
                : "if (clear || failed) {")
        .code("  providers.clear();")
        .codeIf(hasBatches(), "  batches.clear();")
        .code("}\nfailed = true;\n#Result loaded = resultOf($L);", new Loads(plan).fromFields())
        .codeIf(plan.hasIndex(), "byId = index(loaded);")
        .code("result = loaded;\nfailed = false;")
        .build();
  }

  private Method mutator(String name, String summary) {
    return plan.method(name, summary)
        .modifiers(PUBLIC)
        .modifierIf(isStatic(), STATIC)
        .modifierIf(plan.definition.mutability() == Mutability.CONCURRENT, SYNCHRONIZED);
  }

  private TypeName source(TypeName service) {
    return ParameterizedTypeName.get(plan.nested("Source"), service);
  }

  private boolean isStatic() {
    return plan.definition.singleton();
  }

  private boolean hasBatches() {
    return plan.definition.hasBatches();
  }

  private boolean keepsHandler() {
    return plan.hasBuilder() && (plan.inspectsProviders() || hasBatches());
  }

  private boolean keepsTypeFilter() {
    return plan.hasTypeFilter() && hasBatches();
  }
}
