package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.STRING;
import static dev.spindle.generator.source.LoaderPlan.field;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spindle.Mutability;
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
  private final Loads loads;

  StorageWriter(LoaderPlan plan) {
    this.plan = plan;
    this.definition = plan.definition;
    this.loads = new Loads(plan);
  }

  void addTo(TypeSpec.Builder loader) {
    loader.addField(field(plan.result, "result", "The kept result.", resultModifiers()));
    if (plan.hasIndex()) {
      loader.addField(field(indexType(), "byId", "The kept providers by id.", resultModifiers()));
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
      return new Modifier[] {STATIC, VOLATILE};
    }
    return switch (definition.mutability()) {
      case NONE -> new Modifier[] {FINAL};
      case BASIC -> new Modifier[] {};
      case CONCURRENT -> new Modifier[] {VOLATILE};
    };
  }

  private void addInstance(TypeSpec.Builder loader) {
    Method byDefault = failing(plan.constructor("Loads the providers.").modifiers(PUBLIC));
    loader.addMethod(
        byDefault
            .code(
                "$L",
                plan.loadsDirectly()
                    ? keep(loads.byDefault("null"))
                    : plan.code("this(new #Builder());"))
            .build());
    loader.addMethod(
        plan.constructor("Loads the providers as a builder says.")
            .modifiers(PRIVATE)
            .param(plan.nested("Builder"), "options", "the builder")
            .code(
                "$L",
                definition.mutability() == Mutability.NONE
                    ? keep(loads.withOptions())
                    : new MutationWriter(plan).initialiser())
            .build());
    loader.addMethod(
        failing(returningResult("load", "Loads the providers afresh.").modifiers(STATIC))
            .code("return resultOf($L);", loads.byDefault("null"))
            .build());
    if (plan.hasLoadById()) {
      loader.addMethod(loadById());
    }
    loader.addMethod(
        returningResult("get", "Returns the kept result.").code("return result;").build());
  }

  private void addSingleton(TypeSpec.Builder loader) {
    loader.addField(
        field(TypeName.BOOLEAN, "loading", "Whether the first load is under way.", STATIC));
    loader.addMethod(plan.constructor("There are no instances.").modifiers(PRIVATE).build());
    loader.addMethod(
        failing(
                returningResult(
                        "get", "Returns the shared result, loading it if there is none yet.")
                    .modifiers(STATIC))
            .code("#Result current = result;\nreturn current != null ? current : loadOnce();")
            .build());
    loader.addMethod(
        plan.method("loadOnce", "Loads the result, unless another thread just did.")
            .modifiers(PRIVATE, STATIC, SYNCHRONIZED)
            .returns(plan.result, "the shared result")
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
                definition.isMutable()
                    ? CodeBlock.of("refresh(false);")
                    : keep(loads.byDefault("")))
            .build());
  }

  private CodeBlock keep(CodeBlock selected) {
    // The index comes first: a thread that sees the result must find it filled.
    return plan.hasIndex()
        ? plan.code(
            "#Result loaded = resultOf($L);\nbyId = index(loaded);\nresult = loaded;", selected)
        : plan.code("result = resultOf($L);", selected);
  }

  private MethodSpec loadById() {
    boolean lazy = definition.sorters().isEmpty() && definition.preprocessor().isEmpty();
    return byId(
            "loadById",
            "Loads afresh the provider that has an id"
                + (lazy ? ", and instantiates none after it." : "."))
        .modifiers(STATIC)
        .fails(ServiceConfigurationError.class, "if a provider is broken")
        .code(
            """
            #List<#S> found = $L;
            return found.isEmpty() ? #Optional.empty() : #Optional.of(found.get(0));
            """,
            loads.byDefault("id.toString()"))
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
        .modifiers(PUBLIC)
        .param(ClassName.get(CharSequence.class), "id", "the id, compared exactly")
        .returns(generic(Optional.class, plan.service), "the first provider with that id, if any");
  }

  private MethodSpec index() {
    return plan.method("index", "Maps each id to the first provider that has it.")
        .modifiers(PRIVATE, STATIC)
        .param(generic(List.class, plan.service), "providers", "the result")
        .returns(indexType(), "a map that is never changed again")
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
    return plan.method(name, summary)
        .modifiers(PUBLIC)
        .returns(plan.result, LoaderJavadoc.result(definition));
  }

  private Method failing(Method method) {
    method.fails(ServiceConfigurationError.class, "if a provider is broken");
    return definition.quantifier() == Quantifier.SINGLE && definition.fallback().isEmpty()
        ? method.fails(IllegalStateException.class, "if there is no provider")
        : method;
  }
}
