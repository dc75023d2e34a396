package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.ANY;
import static dev.spindle.generator.source.LoaderPlan.OBJECT;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spindle.model.Definition;
import dev.spindle.model.Definition.Batch;
import dev.spindle.model.Definition.Batch.Shape;
import java.util.Iterator;
import java.util.stream.Stream;

/**
 * Writes the iterator that a preprocessor needs, and that goes on to the providers of each batch.
 */
record CandidatesWriter(LoaderPlan plan) {
  /** The method of the interface that {@code batch = true} generates. */
  static final String GENERATED_METHOD = "getProviders";

  static boolean opensStreams(Definition definition) {
    return definition.hasBatches() && shape(definition) == Shape.STREAM;
  }

  private static Shape shape(Definition definition) {
    return definition.batch().map(Batch::shape).orElse(Shape.STREAM);
  }

  TypeSpec write() {
    boolean batched = plan.definition.hasBatches();
    TypeSpec.Builder type =
        plan.nestedClass("Candidates", PRIVATE)
            .addSuperinterface(generic(Iterator.class, plan.service))
            .addField(LoaderPlan.ENTRIES, "entries", PRIVATE, FINAL);
    Method constructor =
        plan.plainConstructor()
            .param(LoaderPlan.ENTRIES, "entries")
            .code("this.entries = entries;");
    if (batched) {
      constructor.param(OBJECT, "batchBackend").code("this.batchBackend = batchBackend;");
      type.addField(OBJECT, "batchBackend", PRIVATE, FINAL)
          .addField(LoaderPlan.ENTRIES, "batches", PRIVATE)
          .addField(plan.batch(), "batch", PRIVATE)
          .addField(LoaderPlan.ENTRIES, "supplied", PRIVATE);
    }
    if (opensStreams(plan.definition)) {
      type.addField(generic(Stream.class, ANY), "stream", PRIVATE);
    }
    if (plan.hasBuilder()) {
      plan.withOptions(constructor).code("this.options = options;");
      type.addField(plan.nested("Builder"), "options", PRIVATE, FINAL);
    }
    type.addField(plan.service, "next", PRIVATE)
        .addMethod(constructor.build())
        .addMethod(hasNext())
        .addMethod(
            plan.override("next", plan.service)
                .code(
                    """
            if (!hasNext()) {
              throw new #NoSuchElementException();
            }
            #S provider = next;
            next = null;
            return provider;
            """)
                .build());
    return (batched ? type.addMethod(readBatch()).addMethod(closeBatch()) : type).build();
  }

  private MethodSpec hasNext() {
    Method hasNext = plan.override("hasNext", TypeName.BOOLEAN);
    if (!plan.definition.hasBatches()) {
      return hasNext
          .code(
              "next = next != null ? next : #Loader.%s;\nreturn next != null;"
                  .formatted(plan.next("entries", "#S")))
          .build();
    }
    return hasNext
        .code(
            """
        while (next == null) {
          if (batch != null) {
            readBatch();
          } else if (batches == null) {
            next = #Loader.%s;
            batches = next != null ? null : %s;
          } else {
            batch = #Loader.%s;
            if (batch == null) {
              return false;
            }
          }
        }
        return true;
        """
                .formatted(
                    plan.next("entries", "#S"),
                    plan.entries("batchBackend", false),
                    plan.next("batches", "#Batch")))
        .build();
  }

  /** A failure ends the batch. */
  private MethodSpec readBatch() {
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
    return plan.privateMethod("readBatch", TypeName.VOID)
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
                ? "options == null || options.typeFilter == null || options.typeFilter.test(provider.getClass()) ? provider : null"
                : "provider",
            plan.reportBroken("current"))
        .build();
  }

  private MethodSpec closeBatch() {
    return plan.privateMethod("closeBatch", TypeName.VOID)
        .code("batch = null;\nsupplied = null;")
        .codeIf(
            opensStreams(plan.definition),
            "#Stream<?> open = stream;\nstream = null;\nif (open != null) {\n  open.close();\n}")
        .build();
  }
}
