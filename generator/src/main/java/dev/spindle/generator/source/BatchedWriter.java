package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.ANY;
import static dev.spindle.generator.source.LoaderPlan.ERROR_HANDLER;
import static dev.spindle.generator.source.LoaderPlan.field;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spindle.model.Definition;
import dev.spindle.model.Definition.Batch;
import dev.spindle.model.Definition.Batch.Shape;
import java.util.Iterator;
import java.util.stream.Stream;

/** Writes the iterator that goes on from the registered providers to those of each batch. */
final class BatchedWriter {
  /** The method of the interface that {@code batch = true} generates. */
  static final String GENERATED_METHOD = "getProviders";

  private BatchedWriter() {}

  static boolean opensStreams(Definition definition) {
    return definition.hasBatches() && shape(definition) == Shape.STREAM;
  }

  private static Shape shape(Definition definition) {
    return definition.batch().map(Batch::shape).orElse(Shape.STREAM);
  }

  static TypeSpec write(LoaderPlan plan) {
    TypeName providers = generic(Iterator.class, plan.service);
    TypeName batches = generic(Iterator.class, plan.batch());
    TypeName typeFilter = LoaderPlan.typeFilter(plan.service);
    TypeSpec.Builder batched =
        TypeSpec.classBuilder(plan.nested("Batched"))
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addSuperinterface(providers)
            .addJavadoc("The registered providers, and then those of each batch.\n")
            .addField(field(providers, "providers", "The registered providers.", FINAL))
            .addField(field(batches, "batches", "The batches not yet opened.", FINAL));
    if (plan.hasBuilder()) {
      batched.addField(field(ERROR_HANDLER, "onError", "Takes failures, or is null.", FINAL));
    }
    if (plan.hasTypeFilter()) {
      batched.addField(field(typeFilter, "typeFilter", "May be null.", FINAL));
    }
    batched.addField(field(plan.batch(), "batch", "The batch being read, or null."));
    if (opensStreams(plan.definition)) {
      batched.addField(field(generic(Stream.class, ANY), "stream", "Its stream, while open."));
    }
    return batched
        .addField(field(generic(Iterator.class, ANY), "supplied", "What is left of it, or null."))
        .addField(field(plan.service, "next", "The provider to return next, or null."))
        .addMethod(
            plan.constructor("Starts at the first registered provider.")
                .param(providers, "providers", "the registered providers")
                .param(batches, "batches", "the batches")
                .paramIf(plan.hasBuilder(), ERROR_HANDLER, "onError", "takes failures, or is null")
                .paramIf(plan.hasTypeFilter(), typeFilter, "typeFilter", "may be null")
                .code("this.providers = providers;\nthis.batches = batches;")
                .codeIf(plan.hasBuilder(), "this.onError = onError;")
                .codeIf(plan.hasTypeFilter(), "this.typeFilter = typeFilter;")
                .build())
        .addMethod(hasNext(plan))
        .addMethod(plan.takeNext(plan.service))
        .addMethod(readBatch(plan))
        .addMethod(closeBatch(plan))
        .build();
  }

  private static MethodSpec hasNext(LoaderPlan plan) {
    return plan.override("hasNext", TypeName.BOOLEAN)
        .code(
            """
            while (next == null) {
              if (batch != null) {
                readBatch();
              } else if (providers.hasNext()) {
                next = providers.next();
              } else if (batches.hasNext()) {
                batch = batches.next();
              } else {
                return false;
              }
            }
            return true;
            """)
        .build();
  }

  private static MethodSpec readBatch(LoaderPlan plan) {
    String name =
        plan.definition
            .batch()
            .map(batch -> batch.method().getSimpleName().toString())
            .orElse(GENERATED_METHOD);
    CodeBlock call =
        plan.code("#Objects.requireNonNull(batch.$L(), $S)", name, name + "() returned null");
    CodeBlock open =
        switch (shape(plan.definition)) {
          case STREAM -> plan.code("stream = $L;\n    supplied = stream.iterator();", call);
          case ITERABLE ->
              plan.code("#Iterable<?> all = $L;\n    supplied = all.iterator();", call);
          case ITERATOR -> plan.code("supplied = $L;", call);
          case ARRAY ->
              plan.code(
                  "#Object[] all = $L;\n    supplied = #Arrays.asList(all).iterator();", call);
        };
    return plan.method("readBatch", "Takes one provider from the batch. A failure ends the batch.")
        .modifiers(PRIVATE)
        .code(
            """
            #Batch current = batch;
            try {
              if (supplied == null) {
                $L
              }
              if (supplied.hasNext()) {
                #S provider = (#S) #Objects.requireNonNull(supplied.next(), $S);
                next = $L;
              } else {
                closeBatch();
              }
            } catch (#Throwable cause) {
              closeBatch();
              $L
            }
            """,
            open,
            name + "() supplied null",
            plan.hasTypeFilter()
                ? "typeFilter == null || typeFilter.test(provider.getClass()) ? provider : null"
                : "provider",
            plan.report(CodeBlock.of("broken(current, cause)")))
        .build();
  }

  private static MethodSpec closeBatch(LoaderPlan plan) {
    return plan.method("closeBatch", "Lets go of the batch being read, if there is one.")
        .code("batch = null;\nsupplied = null;")
        .codeIf(
            opensStreams(plan.definition),
            """
            #Stream<?> open = stream;
            stream = null;
            if (open != null) {
              open.close();
            }
            """)
        .build();
  }
}
