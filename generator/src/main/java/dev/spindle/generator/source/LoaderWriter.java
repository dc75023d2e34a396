package dev.spindle.generator.source;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import dev.spindle.model.Definition;
import dev.spindle.model.Flaw;

/** Assembles a loader from the parts that its definition needs. */
final class LoaderWriter {
  private LoaderWriter() {}

  static ClassText write(LoaderPlan plan) {
    Definition definition = plan.definition;
    ClassText loader =
        ClassText.ofClass(plan.loader.simpleName(), PUBLIC, FINAL)
            .javadoc(LoaderJavadoc.of(definition));
    if (!definition.idPattern().isEmpty()) {
      loader.constant(idPattern(definition));
    }
    new StorageWriter(plan).addTo(loader);
    if (plan.hasBuilder()) {
      new BuilderWriter(plan).addTo(loader);
    }
    new PipelineWriter(plan).addTo(loader);
    new BackendWriter(plan).addTo(loader);
    if (plan.hasCandidates()) {
      loader.add(new CandidatesWriter(plan).write());
    }
    return loader;
  }

  private static ClassText.Constant idPattern(Definition definition) {
    boolean invalid =
        definition.flaws().stream().anyMatch(flaw -> flaw.check().equals(Flaw.ID_PATTERN));
    return new ClassText.Constant(
        invalid
            ? "Matches nothing, because the declared pattern is invalid."
            : "What the whole of a provider's id must match.",
        "public static final #Pattern ID_PATTERN = #Pattern.compile(%s);"
            .formatted(Template.literal(invalid ? "(?!)" : definition.idPattern())));
  }
}
