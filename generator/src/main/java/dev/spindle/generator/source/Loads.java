package dev.spindle.generator.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;

/** Writes the calls of {@code select}, for each place that providers can come from. */
record Loads(LoaderPlan plan) {

  /** A load with the definition's own settings; {@code wantedId} is an expression. */
  CodeBlock byDefault(String wantedId) {
    if (plan.definition.backend().isEmpty()) {
      return select("#ServiceLoader.load(#S.class)", "#ServiceLoader.load(#Batch.class)", wantedId);
    }
    return select(newSource(false, "new #Builder()"), newSource(true, "new #Builder()"), wantedId);
  }

  /** A load with the settings of the builder called {@code options}. */
  CodeBlock withOptions() {
    return select(
        newSource(false, "options"),
        newSource(true, "options"),
        "null",
        "options.onError",
        "options.typeFilter");
  }

  /** A load from the sources that a mutable loader keeps. */
  CodeBlock fromFields() {
    return select("providers", "batches", "null", "onError", "typeFilter");
  }

  /** Template text that makes the source of providers, or of batches. */
  String newSource(boolean ofBatches, String options) {
    String typeFilter = ofBatches || !options.equals("options") ? "null" : "options.typeFilter";
    return (ofBatches ? "new #Source<#Batch>(#Batch.class" : "new #Source<#S>(#S.class")
        + (plan.hasBuilder() ? ", " + options : "")
        + (plan.hasTypeFilter() ? ", " + typeFilter : "")
        + ")";
  }

  private CodeBlock select(String providers, String batches, String wantedId) {
    return select(providers, batches, wantedId, "null", "null");
  }

  private CodeBlock select(
      String providers, String batches, String wantedId, String onError, String typeFilter) {
    List<String> arguments = new ArrayList<>();
    if (plan.definition.hasBatches()) {
      arguments.add(
          "new #Batched(\n    %s.iterator(),\n    %s.iterator()%s%s)"
              .formatted(
                  providers,
                  batches,
                  plan.hasBuilder() ? ", " + onError : "",
                  plan.hasTypeFilter() ? ", " + typeFilter : ""));
    } else {
      arguments.add(providers + ".iterator()");
    }
    if (plan.hasLoadById()) {
      arguments.add(wantedId);
    }
    if (plan.selectsWithHandler()) {
      arguments.add(onError);
    }
    return plan.code("select(" + String.join(", ", arguments) + ")");
  }
}
