package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.nonNull;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import dev.spindle.model.Definition;
import dev.spindle.model.Definition.Batch;
import dev.spindle.model.Definition.Batch.Shape;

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

  ClassText write() {
    boolean batched = plan.definition.hasBatches();
    ClassText type =
        plan.nestedClass("Candidates", PRIVATE)
            .supertype("implements #Iterator<#S>")
            .field("final #Iterator<?> entries");
    Method constructor =
        Method.constructor().param("#Iterator<?>", "entries").code("this.entries = entries;");
    if (batched) {
      constructor.param("#Object", "batchBackend").code("this.batchBackend = batchBackend;");
      type.field("final #Object batchBackend")
          .field("#Iterator<?> batches")
          .field("#Batch batch")
          .field("#Iterator<?> supplied");
    }
    if (opensStreams(plan.definition)) {
      type.field("#Stream<?> stream");
    }
    if (plan.hasBuilder()) {
      plan.withOptions(constructor).code("this.options = options;");
      type.field("final #Builder options");
    }
    type.field("#S next")
        .add(constructor)
        .add(hasNext())
        .add(
            Method.override("next", "#S", PUBLIC)
                .code(
                    """
                    if (!hasNext()) {
                      throw new #NoSuchElementException();
                    }
                    #S provider = next;
                    next = null;
                    return provider;
                    """));
    return batched ? type.add(readBatch()).add(closeBatch()) : type;
  }

  private Method hasNext() {
    Method hasNext = Method.override("hasNext", "boolean", PUBLIC);
    if (!plan.definition.hasBatches()) {
      return hasNext.code(
          "next = next != null ? next : #Loader.%s;\nreturn next != null;"
              .formatted(plan.next("entries", "#S")));
    }
    return hasNext.code(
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
            .formatted(plan.next("entries", "#S"), batches(), plan.next("batches", "#Batch")));
  }

  private String batches() {
    String plain = plan.iterate("batchBackend", false, false);
    return plan.hasBuilder()
        ? "options != null ? " + plan.iterate("batchBackend", true, false) + " : " + plain
        : plain;
  }

  /** A failure ends the batch. */
  private Method readBatch() {
    String name =
        plan.definition
            .batch()
            .map(batch -> batch.method().getSimpleName().toString())
            .orElse(GENERATED_METHOD);
    String call = nonNull("batch." + name + "()", name + "() returned null");
    String open =
        switch (shape(plan.definition)) {
          case STREAM -> "stream = " + call + ";\n    supplied = stream.iterator();";
          case ITERABLE -> "#Iterable<?> all = " + call + ";\n    supplied = all.iterator();";
          case ITERATOR -> "supplied = " + call + ";";
          case ARRAY ->
              "#Object[] all = " + call + ";\n    supplied = #Arrays.asList(all).iterator();";
        };
    return Method.ofInstance("readBatch", "void")
        .code(
            """
            #Batch current = batch;
            try {
              if (supplied == null) {
                %s
              }
              if (supplied.hasNext()) {
                #S provider = (#S) %s;
                next = %s;
              } else {
                closeBatch();
              }
            } catch (#Throwable cause) {
              closeBatch();
              %s
            }
            """
                .formatted(
                    open,
                    LoaderPlan.nonNullObject("supplied.next()", name + "() supplied null"),
                    plan.hasTypeFilter()
                        ? "options == null || options.typeFilter == null || options.typeFilter.test(provider.getClass()) ? provider : null"
                        : "provider",
                    plan.reportBroken("current")));
  }

  private Method closeBatch() {
    return Method.ofInstance("closeBatch", "void")
        .code("batch = null;\nsupplied = null;")
        .codeIf(
            opensStreams(plan.definition),
            "#Stream<?> open = stream;\nstream = null;\nif (open != null) {\n  open.close();\n}");
  }
}
