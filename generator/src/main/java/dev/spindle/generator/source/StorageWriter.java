package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.STRING;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spindle.Quantifier;
import dev.spindle.model.Definition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import javax.lang.model.element.Modifier;

/** Writes how a loader gets its first result, keeps it and hands it out. */
final class StorageWriter {
  private final LoaderPlan plan;
  private final Definition definition;

  StorageWriter(LoaderPlan plan) {
    this.plan = plan;
    this.definition = plan.definition;
  }

  void addTo(TypeSpec.Builder loader) {
    loader.addField(plan.result, "result", resultModifiers());
    if (plan.hasIndex()) {
      loader.addField(indexType(), "byId", resultModifiers());
    }
    if (definition.singleton()) {
      addSingleton(loader);
    } else {
      addInstance(loader);
    }
    if (plan.hasIndex()) {
      loader.addMethod(getById());
    }
    if (definition.isMutable()) {
      new MutationWriter(plan).addTo(loader);
    }
    if (plan.hasIndex()) {
      loader.addMethod(index());
    }
  }

  private Modifier[] resultModifiers() {
    if (definition.singleton()) {
      return new Modifier[] {PRIVATE, STATIC, VOLATILE};
    }
    return switch (definition.mutability()) {
      case NONE -> new Modifier[] {PRIVATE, FINAL};
      case BASIC -> new Modifier[] {PRIVATE};
      case CONCURRENT -> new Modifier[] {PRIVATE, VOLATILE};
    };
  }

  private void addInstance(TypeSpec.Builder loader) {
    boolean mutable = definition.isMutable();
    loader.addMethod(
        plan.constructor("Loads the providers, as <code>load()</code> does.")
            .code(mutable ? "this(new #Builder());" : plan.keep("load()"))
            .build());
    Method built = plan.withOptions(plan.sharedConstructor());
    if (mutable && plan.sharesHook()) {
      built.unchecked();
    }
    loader.addMethod(
        built
            .code(
                "$L",
                mutable ? new MutationWriter(plan).initialiser() : plan.code(plan.keep(load(true))))
            .build());
    loader.addMethod(
        failing(returningResult("load", "Loads the providers afresh.").modifiers(STATIC))
            .code("return " + load(false) + ";")
            .build());
    if (plan.hasLoadById()) {
      loader.addMethod(loadById());
    }
    loader.addMethod(
        returningResult("get", "Returns the kept result.").code("return result;").build());
  }

  private String load(boolean fromOptions) {
    return plan.result(
        plan.backend("#S", fromOptions),
        plan.backend("#Batch", fromOptions),
        fromOptions ? "options" : "null");
  }

  private void addSingleton(TypeSpec.Builder loader) {
    loader.addField(TypeName.BOOLEAN, "loading", PRIVATE, STATIC);
    loader.addMethod(plan.plainConstructor().modifiers(PRIVATE).build());
    loader.addMethod(
        failing(
                returningResult(
                        "get", "Returns the shared result, loading it if there is none yet.")
                    .modifiers(STATIC))
            .code("#Result current = result;\nreturn current != null ? current : loadOnce();")
            .build());
    loader.addMethod(
        plan.helper("loadOnce", plan.result)
            .modifiers(SYNCHRONIZED)
            .code(
                """
          if (loading) {
            throw new #IllegalStateException($S);
          }
          if (result == null) {
            loading = true;
            try {
          $>$>$L$<$<
            } finally {
              loading = false;
            }
          }
          return result;
          """,
                plan.loader.simpleName() + " was called by a provider that it is still loading",
                plan.code(definition.isMutable() ? "refresh(false);" : plan.keep(load(false))))
            .build());
  }

  private MethodSpec loadById() {
    boolean lazy = definition.sorters().isEmpty() && definition.preprocessor().isEmpty();
    String found =
        plan.select(
            plan.backend("#S", false), plan.backend("#Batch", false), "id.toString()", "null");
    return byId(
            "loadById",
            "Loads afresh the provider that has an id"
                + (lazy ? ", and instantiates none after it." : "."))
        .modifiers(STATIC)
        .fails(ServiceConfigurationError.class, "if a provider is broken")
        .code(
            (definition.quantifier() == Quantifier.MULTIPLE
                    ? "#List<#S> found = %s;\nreturn found.isEmpty() ? #Optional.empty() : #Optional.of(found.get(0));"
                    : "return #Optional.ofNullable(%s);")
                .formatted(found))
        .build();
  }

  private MethodSpec getById() {
    return byId("getById", "Looks an id up in the kept result, in constant time.")
        .modifierIf(definition.singleton(), STATIC)
        .codeIf(definition.singleton(), "if (result == null) {\n  loadOnce();\n}")
        .code("return #Optional.ofNullable(byId.get(id.toString()));")
        .build();
  }

  private Method byId(String name, String summary) {
    return plan.method(name, summary)
        .param(ClassName.get(CharSequence.class), "id", "the id, compared exactly")
        .returns(generic(Optional.class, plan.service), "the first provider with that id, if any");
  }

  private MethodSpec index() {
    return plan.helper("index", indexType())
        .param(generic(List.class, plan.service), "providers")
        .code(
            """
            #Map<#String, #S> index = new #HashMap<>();
            for (#S provider : providers) {
              index.putIfAbsent(idOf(provider), provider);
            }
            return index;
            """)
        .build();
  }

  private TypeName indexType() {
    return generic(Map.class, STRING, plan.service);
  }

  private Method returningResult(String name, String summary) {
    return plan.method(name, summary).returns(plan.result, LoaderJavadoc.result(definition));
  }

  private Method failing(Method method) {
    method.fails(ServiceConfigurationError.class, "if a provider is broken");
    return definition.quantifier() == Quantifier.SINGLE && definition.fallback().isEmpty()
        ? method.fails(IllegalStateException.class, "if there is no provider")
        : method;
  }
}
