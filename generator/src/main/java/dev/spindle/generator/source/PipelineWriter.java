package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.OBJECT;
import static dev.spindle.generator.source.LoaderPlan.STRING;
import static dev.spindle.generator.source.LoaderPlan.generic;

import com.palantir.javapoet.ArrayTypeName;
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

/**
 * Writes {@code select}, the one way from a backend to the accepted providers. It uses no lambda,
 * stream or string concatenation, since linking the first of each costs milliseconds of start-up.
 */
final class PipelineWriter {
  private static final TypeName KEYS = ArrayTypeName.of(Object.class);

  private final LoaderPlan plan;
  private final Definition definition;
  private final boolean sorts;
  private final boolean many;

  PipelineWriter(LoaderPlan plan) {
    this.plan = plan;
    this.definition = plan.definition;
    this.sorts = !definition.sorters().isEmpty();
    this.many = definition.quantifier() == Quantifier.MULTIPLE;
  }

  void addTo(TypeSpec.Builder loader) {
    if (!plan.takesFirst()) {
      loader.addMethod(select());
    }
    definition.preprocessor().ifPresent(hook -> loader.addMethod(preprocess(hook)));
    definition.id().ifPresent(id -> loader.addMethod(idOf(id)));
    if (sorts) {
      loader.addMethod(compare());
    }
    if (definition.quantifier() == Quantifier.SINGLE) {
      loader.addMethod(required());
    }
  }

  /** It returns a list, or else the one provider that counts or null. */
  private MethodSpec select() {
    Method select =
        plan.helper("select", many ? generic(List.class, plan.service) : plan.service)
            .param(OBJECT, "backend");
    if (definition.hasBatches()) {
      select.param(OBJECT, "batches");
    }
    if (plan.hasLoadById()) {
      select.param(STRING, "wantedId");
    }
    plan.withOptions(select);
    String entries = plan.entries("backend", true);
    select.code(
        plan.hasCandidates()
            ? "#Candidates candidates = new #Candidates(%s%s%s);"
                .formatted(
                    entries,
                    definition.hasBatches() ? ", batches" : "",
                    plan.hasBuilder() ? ", options" : "")
            : "#Iterator<?> entries = %s;".formatted(entries));
    return select
        .add(
            CandidatesWriter.opensStreams(definition)
                ? CodeBlock.of("try {\n$>$L$<} finally {\n  candidates.closeBatch();\n}\n", loop())
                : loop())
        .build();
  }

  private CodeBlock loop() {
    CodeBlock.Builder code = CodeBlock.builder();
    boolean preprocesses = definition.preprocessor().isPresent();
    String source = preprocesses ? "kept" : "candidates";
    CodeBlock take =
        preprocesses
            ? plan.code(
                "#Objects.requireNonNull(kept.next(), $S)",
                plan.serviceName() + ": A provider is null")
            : CodeBlock.of("candidates.next()");
    if (preprocesses) {
      code.add(plan.code("#Iterator<#S> kept = preprocess(candidates);\n"));
    }
    if (!many && !plan.inspectsProviders()) {
      return code.add("return $L.hasNext() ? $L : null;\n", source, take).build();
    }
    if (many) {
      code.add(
          plan.code(
              "#List<#S> selected = new #ArrayList<>();\n"
                  + (sorts ? "#List<#Object[]> ranks = new #ArrayList<>();\n" : "")));
    } else if (sorts) {
      code.add(plan.code("#S best = null;\n#Object[] bestRank = null;\n"));
    }
    if (plan.hasCandidates()) {
      code.beginControlFlow("while ($L.hasNext())", source)
          .add(plan.code("#S found = $L;\n", take));
    } else {
      code.beginControlFlow(
          "$L",
          plan.code(
              "for (#S found = %s; found != null; found = %1$s)"
                  .formatted(plan.next("entries", "#S"))));
    }
    code.add(plan.inspectsProviders() ? inspect() : CodeBlock.of("selected.add(found);\n"));
    return code.endControlFlow()
        .add("return $L;\n", many ? "selected" : sorts ? "best" : "null")
        .build();
  }

  /** Keys are compared outside the try, since a failure there is no one provider's fault. */
  private CodeBlock inspect() {
    String provider = definition.wrapper().isPresent() ? "provider" : "found";
    CodeBlock.Builder code = CodeBlock.builder();
    if (sorts) {
      code.add(
          plan.code(
              (definition.wrapper().isPresent() ? "#S provider = null;\n" : "")
                  + "#Object[] rank = null;\n"));
    }
    code.beginControlFlow("try");
    definition
        .wrapper()
        .ifPresent(
            hook ->
                code.add(
                    plan.code(
                        (sorts ? "" : "#S ") + "provider = $L;\n",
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
    if (conditions.isEmpty()) {
      code.add(accept(provider));
    } else {
      code.add("if ($L) {\n$>$L$<}\n", CodeBlock.join(conditions, "\n    && "), accept(provider));
    }
    code.nextControlFlow("catch ($T cause)", Throwable.class)
        .add("$L\n", plan.reportBroken("found"))
        .endControlFlow();
    return (sorts ? code.add(place(provider)) : code).build();
  }

  private CodeBlock accept(String provider) {
    if (sorts) {
      List<CodeBlock> keys = new ArrayList<>();
      for (Definition.Sorter sorter : definition.sorters()) {
        CodeBlock key = CodeBlock.of("$L.$L()", provider, sorter.method().getSimpleName());
        keys.add(
            sorter.method().getReturnType().getKind().isPrimitive()
                ? key
                : plan.code(
                    "#Objects.requireNonNull($L, $S)",
                    key,
                    sorter.method().getSimpleName() + "() returned null"));
      }
      return plan.code("rank = new #Object[] {$L};\n", CodeBlock.join(keys, ",$W"));
    }
    if (!many) {
      return CodeBlock.of("return $L;\n", provider);
    }
    return CodeBlock.of(
        "selected.add($L);\n"
            + (plan.hasLoadById() ? "if (wantedId != null) {\n  break;\n}\n" : ""),
        provider);
  }

  /** After all that are as good, which keeps the order stable. */
  private CodeBlock place(String provider) {
    return CodeBlock.of(
        many
            ? """
          if (rank != null) {
            int low = 0;
            for (int high = ranks.size(); low < high; ) {
              int middle = (low + high) >>> 1;
              if (compare(rank, ranks.get(middle)) < 0) {
                high = middle;
              } else {
                low = middle + 1;
              }
            }
            ranks.add(low, rank);
            selected.add(low, $L);
          }
          """
            : "if (rank != null && (best == null || compare(rank, bestRank) < 0)) {\n  best = $L;\n  bestRank = rank;\n}\n",
        provider);
  }

  private MethodSpec compare() {
    Method compare =
        plan.helper("compare", TypeName.INT).unchecked().param(KEYS, "first").param(KEYS, "second");
    List<Definition.Sorter> sorters = definition.sorters();
    for (int i = 0; i < sorters.size(); i++) {
      String comparison =
          (sorters.get(i).reverse()
                  ? "((#Comparable<#Object>) second[%d]).compareTo(first[%1$d])"
                  : "((#Comparable<#Object>) first[%d]).compareTo(second[%1$d])")
              .formatted(i);
      String value = i == 0 ? comparison : "order != 0 ? order : " + comparison;
      compare.code(
          (i == sorters.size() - 1 ? "return " : i == 0 ? "int order = " : "order = ")
              + value
              + ";");
    }
    return compare.build();
  }

  private MethodSpec preprocess(Definition.Hook hook) {
    TypeName iterator = generic(Iterator.class, plan.service);
    return plan.helper("preprocess", iterator)
        .unchecked()
        .param(iterator, "candidates")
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
    CodeBlock value =
        plan.code(
            "#Objects.requireNonNull(provider.$L(), $S)",
            id.method().getSimpleName(),
            id.method().getSimpleName() + "() returned null");
    Method idOf = plan.helper("idOf", STRING).param(plan.service, "provider");
    if (id.format().isPresent()) {
      return idOf.code(
              "#Object text = $L.$L();\nreturn #Objects.requireNonNull(text, $S).toString();",
              value,
              id.toText(),
              id.toText() + "() returned null")
          .build();
    }
    // The enum's own class may be out of the loader's reach.
    if (Hierarchy.isSubtype(id.method().getReturnType(), "java.lang.Enum")) {
      return idOf.code(
              "$T<?> id = provider.$L();\nreturn #Objects.requireNonNull(id, $S).name();",
              Enum.class,
              id.method().getSimpleName(),
              id.method().getSimpleName() + "() returned null")
          .build();
    }
    return idOf.code("return $L$L;", value, id.toText().isEmpty() ? "" : "." + id.toText() + "()")
        .build();
  }

  private MethodSpec required() {
    Method required = plan.helper("required", plan.service).param(plan.service, "provider");
    return (definition.fallback().isPresent()
            ? required.code(
                "return provider != null ? provider : $L;",
                plan.makeNonNull(definition.fallback().get(), "", "The fallback is null"))
            : required.code(
                "if (provider == null) {\n  throw new #IllegalStateException($S);\n}\nreturn provider;",
                "No provider of " + plan.serviceName() + " is available, and it has no fallback"))
        .build();
  }
}
