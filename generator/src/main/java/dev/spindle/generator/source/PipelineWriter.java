package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.ERROR_HANDLER;
import static dev.spindle.generator.source.LoaderPlan.OBJECT;
import static dev.spindle.generator.source.LoaderPlan.STRING;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spindle.Quantifier;
import dev.spindle.model.Definition;
import dev.spindle.model.Hierarchy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import javax.lang.model.type.TypeMirror;

/**
 * Writes the way from candidates to a result. It uses no lambda, stream or string concatenation,
 * since linking the first of each costs an application milliseconds of start-up.
 */
final class PipelineWriter {
  private final LoaderPlan plan;
  private final Definition definition;
  private final boolean sorts;
  private final TypeName iterator;
  private final TypeName list;

  PipelineWriter(LoaderPlan plan) {
    this.plan = plan;
    this.definition = plan.definition;
    this.sorts = !definition.sorters().isEmpty();
    this.iterator = generic(Iterator.class, plan.service);
    this.list = generic(List.class, plan.service);
  }

  void addTo(TypeSpec.Builder loader) {
    loader.addMethod(select()).addMethod(nextOf());
    definition.preprocessor().ifPresent(hook -> loader.addMethod(preprocess(hook)));
    definition.id().ifPresent(id -> loader.addMethod(idOf(id)));
    loader.addMethod(resultOf());
    if (plan.inspectsProviders() || definition.hasBatches()) {
      loader.addMethod(broken());
    }
    if (plan.hasBuilder()) {
      loader.addMethod(report());
    }
  }

  private MethodSpec select() {
    CodeBlock.Builder body = CodeBlock.builder();
    body.add(plan.code("#List<#S> selected = new #ArrayList<>();\n"));
    if (sorts) {
      body.add(plan.code("#List<#Ranked> ranked = new #ArrayList<>();\n"));
    }
    boolean closes = BatchedWriter.opensStreams(definition);
    if (closes) {
      body.beginControlFlow("try");
    }
    body.add(loop());
    if (closes) {
      body.nextControlFlow("finally").add("candidates.closeBatch();\n").endControlFlow();
    }
    if (sorts) {
      body.add(
          plan.code(
              """
              #Collections.sort(ranked);
              for (#Ranked entry : ranked) {
                selected.add(entry.provider);
              }
              """));
    }
    return plan.method("select", "Applies this service's rules.")
        .modifiers(PRIVATE, STATIC)
        .param(
            definition.hasBatches() ? plan.nested("Batched") : iterator,
            "candidates",
            "instantiates each provider as it is asked for")
        .paramIf(plan.hasLoadById(), STRING, "wantedId", "the only id to accept, or null for any")
        .paramIf(plan.selectsWithHandler(), ERROR_HANDLER, "onError", "takes failures, or is null")
        .returns(list, "the accepted providers, best first")
        .code("$Lreturn selected;", body.build())
        .build();
  }

  private CodeBlock loop() {
    CodeBlock.Builder loop = CodeBlock.builder();
    String source = "candidates";
    if (definition.preprocessor().isPresent()) {
      loop.add(plan.code("#Iterator<#S> kept = preprocess(candidates);\n"));
      source = "kept";
    }
    loop.beginControlFlow(
        "$L",
        plan.code(
            "for (#S found = nextOf($L); found != null; found = nextOf($L))", source, source));
    if (plan.inspectsProviders()) {
      loop.beginControlFlow("try")
          .add(inspect())
          .nextControlFlow("catch ($T cause)", Throwable.class)
          .add("$L\n", plan.report(CodeBlock.of("broken(found, cause)")))
          .endControlFlow();
    } else {
      loop.add("selected.add(found);\n");
    }
    if (!sorts && definition.quantifier() != Quantifier.MULTIPLE) {
      loop.add("if (!selected.isEmpty()) {\n  break;\n}\n");
    } else if (!sorts && plan.hasLoadById()) {
      loop.add("if (wantedId != null && !selected.isEmpty()) {\n  break;\n}\n");
    }
    return loop.endControlFlow().build();
  }

  private CodeBlock inspect() {
    CodeBlock.Builder code = CodeBlock.builder();
    String provider = definition.wrapper().isPresent() ? "provider" : "found";
    definition
        .wrapper()
        .ifPresent(
            hook ->
                code.add(
                    plan.code(
                        "#S provider = $L;\n",
                        plan.makeNonNull(hook, "found", "The wrapper returned null"))));
    List<CodeBlock> conditions = new ArrayList<>();
    if (definition.id().isPresent()) {
      if (plan.hasLoadById()) {
        conditions.add(CodeBlock.of("(wantedId == null || wantedId.equals(id))"));
      }
      if (!definition.idPattern().isEmpty()) {
        conditions.add(CodeBlock.of("ID_PATTERN.matcher(id).matches()"));
      }
      code.add(
          plan.code(
              conditions.isEmpty()
                  ? "idOf($L); // Fails if the provider has no id.\n"
                  : "#String id = idOf($L);\n",
              provider));
    }
    for (Definition.Filter filter : definition.filters()) {
      conditions.add(
          CodeBlock.of(
              "$L$L.$L()", filter.negate() ? "!" : "", provider, filter.method().getSimpleName()));
    }
    CodeBlock accept =
        plan.code(sorts ? "ranked.add(new #Ranked($L));" : "selected.add($L);", provider);
    return conditions.isEmpty()
        ? code.add("$L\n", accept).build()
        : code.add("if ($L) {\n  $L\n}\n", CodeBlock.join(conditions, "\n    && "), accept).build();
  }

  private MethodSpec nextOf() {
    return plan.method(
            "nextOf", "Takes a provider. ServiceLoader lets linkage errors through bare.")
        .modifiers(PRIVATE, STATIC)
        .param(iterator, "candidates", "where to take it from")
        .returns(plan.service, "the next provider, or null at the end")
        .code(
            """
            try {
              return candidates.hasNext()
                  ? #Objects.requireNonNull(candidates.next(), $S)
                  : null;
            } catch (#LinkageError cause) {
              throw new #ServiceConfigurationError($S, cause);
            }
            """,
            plan.serviceName() + ": A provider is null",
            plan.serviceName() + ": A provider could not be linked")
        .build();
  }

  private MethodSpec preprocess(Definition.Hook hook) {
    return plan.method("preprocess", "Applies the preprocessor, as lazily as it allows.")
        .unchecked()
        .modifiers(PRIVATE, STATIC)
        .param(iterator, "candidates", "the providers as found")
        .returns(iterator, "the providers that it yields")
        .code(
            """
            #UnaryOperator<?> preprocessor = $L;
            #Stream<#S> stream = #StreamSupport.stream(
                #Spliterators.spliteratorUnknownSize(candidates, #Spliterator.ORDERED), false);
            return ((#UnaryOperator<#Stream<#S>>) preprocessor).apply(stream).iterator();
            """,
            plan.make(hook, ""))
        .build();
  }

  private MethodSpec idOf(Definition.Id id) {
    TypeMirror returned = id.method().getReturnType();
    // The enum's own class may be out of the loader's reach.
    TypeName type =
        Hierarchy.isSubtype(returned, "java.lang.Enum")
            ? generic(Enum.class, LoaderPlan.ANY)
            : ClassName.get(Hierarchy.classOf(returned).orElseThrow());
    return plan.method("idOf", "Reads an id.")
        .modifiers(PRIVATE, STATIC)
        .param(plan.service, "provider", "its owner")
        .returns(STRING, "the id as text")
        .code(
            "$T id = provider.$L();\nreturn #Objects.requireNonNull(id, $S)$L;",
            type,
            id.method().getSimpleName(),
            id.method().getSimpleName() + "() returned null",
            id.toText().isEmpty() ? "" : "." + id.toText() + "()")
        .build();
  }

  private MethodSpec resultOf() {
    CodeBlock body =
        switch (definition.quantifier()) {
          case OPTIONAL ->
              plan.code(
                  "return selected.isEmpty() ? #Optional.empty() : #Optional.of(selected.get(0));");
          case MULTIPLE -> plan.code("return #Collections.unmodifiableList(selected);");
          case SINGLE ->
              plan.code("if (selected.isEmpty()) {\n  $L\n}\nreturn selected.get(0);", fallback());
        };
    return plan.method("resultOf", "Applies the quantifier.")
        .modifiers(PRIVATE, STATIC)
        .param(list, "selected", "the accepted providers, best first")
        .returns(plan.result, LoaderJavadoc.result(definition))
        .code("$L", body)
        .build();
  }

  private CodeBlock fallback() {
    return definition.fallback().isPresent()
        ? plan.code(
            "return $L;", plan.makeNonNull(definition.fallback().get(), "", "The fallback is null"))
        : plan.code(
            "throw new #IllegalStateException($S);",
            "No provider of " + plan.serviceName() + " is available, and it has no fallback");
  }

  private MethodSpec broken() {
    return plan.method("broken", "Names a provider that failed.")
        .modifiers(PRIVATE, STATIC)
        .param(OBJECT, "provider", "the provider")
        .param(ClassName.get(Throwable.class), "cause", "what it threw")
        .returns(ClassName.get(ServiceConfigurationError.class), "the error to report")
        .code(
            """
            return new #ServiceConfigurationError(
                #String.format($S, provider.getClass().getName(), cause), cause);
            """,
            plan.serviceName() + ": Provider %s failed: %s")
        .build();
  }

  private MethodSpec report() {
    return plan.method("report", "Fails the load, unless a handler takes the error.")
        .modifiers(PRIVATE, STATIC)
        .param(ClassName.get(ServiceConfigurationError.class), "error", "what went wrong")
        .param(ERROR_HANDLER, "onError", "the handler, or null")
        .code("if (onError == null) {\n  throw error;\n}\nonError.accept(error);")
        .build();
  }
}
