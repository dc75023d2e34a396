package dev.spindle.generator.source;

import static dev.spindle.generator.source.Specs.ANY_ITERABLE;
import static dev.spindle.generator.source.Specs.ANY_ITERATOR;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.spindle.Quantifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;

/** The calls by which the parts of a loader reach each other. */
record LoaderCalls(LoaderPlan plan) {
  private static final CodeBlock NULL = CodeBlock.of("null");

  /** The definition's backend for a type. */
  CodeBlock defaultBackend(TypeName type) {
    return plan.definition.backend().isPresent()
        ? CodeBlock.of("defaultBackend().apply($T.class)", type)
        : CodeBlock.of("$T.load($T.class,$WdefaultClassLoader())", ServiceLoader.class, type);
  }

  /** The statement that declares {@code entries}, from a new backend of the definition's. */
  CodeBlock openEntries() {
    CodeBlock backend = defaultBackend(plan.service);
    return declareEntries(
        plan.definition.backend().isPresent()
            ? iterate(backend)
            : CodeBlock.of("$L.iterator()", backend));
  }

  /** The same, from a new backend of the builder in the variable {@code options}. */
  CodeBlock openEntriesOfBuilder() {
    return declareEntries(
        plan.discardsBackend()
            ? CodeBlock.of("options.entries()")
            : iterate("options", CodeBlock.of("options.open($T.class)", plan.service), true));
  }

  static CodeBlock declareEntries(CodeBlock iterator) {
    return CodeBlock.of("$T entries =$W$L", ANY_ITERATOR, iterator);
  }

  /** For a backend of type Object. */
  static CodeBlock iterate(CodeBlock backend) {
    return CodeBlock.of("(($T) $L).iterator()", ANY_ITERABLE, backend);
  }

  /** The same through a builder. Its type filter is not for a batch. */
  CodeBlock iterate(String options, CodeBlock backend, boolean filtered) {
    return plan.definition.hasBatches() && plan.hasTypeFilter()
        ? CodeBlock.of("$N.entries($L, $L)", options, backend, filtered)
        : CodeBlock.of("$N.entries($L)", options, backend);
  }

  CodeBlock nextProvider(String entries, TypeName type) {
    CodeBlock.Builder call = CodeBlock.builder().add("nextProvider($N", entries);
    if (plan.definition.hasBatches()) {
      call.add(", $T.class", type);
    }
    return call.add(plan.hasBuilder() ? ", options)" : ")").build();
  }

  /**
   * A load without a builder passes null for the options, and so needs no further class.
   *
   * @param batches gives the backend of the batch type
   */
  CodeBlock select(
      Function<TypeName, CodeBlock> batches, CodeBlock wantedId, Optional<String> options) {
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("entries")));
    if (plan.definition.hasBatches()) {
      arguments.add(batches.apply(plan.batch()));
    }
    if (plan.hasLoadById()) {
      arguments.add(wantedId);
    }
    if (plan.hasBuilder()) {
      arguments.add(options.map(name -> CodeBlock.of("$N", name)).orElse(NULL));
    }
    return CodeBlock.of("select($L)", CodeBlock.join(arguments, ",$W"));
  }

  CodeBlock result(Function<TypeName, CodeBlock> batches, Optional<String> options) {
    CodeBlock selected = select(batches, NULL, options);
    return plan.definition.quantifier() == Quantifier.SINGLE
        ? CodeBlock.of("required($L)", selected)
        : selected;
  }

  /**
   * Statements that keep a result. The index comes first: a thread that sees the result must find
   * it filled.
   */
  CodeBlock keep(CodeBlock loaded) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!plan.hasIndex()) {
      return code.addStatement("$N = $L", plan.variable("result"), loaded).build();
    }
    return code.addStatement("$T loaded =$W$L", plan.result, loaded)
        .addStatement("$N = index(loaded)", plan.variable("byId"))
        .addStatement("$N = loaded", plan.variable("result"))
        .build();
  }

  /** The first argument of a report, which only a loader with batches has. */
  CodeBlock aboutService() {
    return plan.definition.hasBatches()
        ? CodeBlock.of("$T.class, ", plan.service)
        : CodeBlock.of("");
  }

  /** Statements that report {@code cause} as the failure of a provider. */
  CodeBlock reportBroken(String provider) {
    return CodeBlock.builder()
        .addStatement(
            "$T failure =$W$T.format($T.ROOT, $S, $N.getClass().getName())",
            String.class,
            String.class,
            Locale.class,
            "Provider %s failed",
            provider)
        .addStatement(
            plan.hasBuilder()
                ? "report($Lfailure, cause, options)"
                : "throw error($Lfailure, cause)",
            aboutService())
        .build();
  }
}
