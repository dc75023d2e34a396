package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.nonNull;
import static dev.spindle.generator.source.Syntax.block;
import static dev.spindle.generator.source.Syntax.indent;

import dev.spindle.Quantifier;
import dev.spindle.model.Definition;
import dev.spindle.model.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;

/**
 * Writes {@code select}, the one way from a backend to the accepted providers. It uses no lambda,
 * stream or string concatenation, since linking the first of each costs milliseconds of start-up.
 */
final class PipelineWriter {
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

  void addTo(ClassText loader) {
    if (!plan.takesFirst()) {
      loader.add(select());
    }
    definition.preprocessor().ifPresent(hook -> loader.add(preprocess(hook)));
    definition.id().ifPresent(id -> loader.add(idOf(id)));
    if (sorts) {
      loader.add(compare());
    }
    if (definition.quantifier() == Quantifier.SINGLE) {
      loader.add(required());
    }
  }

  /** It returns the finished list, or else the one provider that counts, if any. */
  private Method select() {
    Method select =
        Method.helper("select", many ? "#List<#S>" : "#Optional<#S>")
            .param("#Iterator<?>", "entries");
    if (definition.hasBatches()) {
      select.param("#Object", "batches");
    }
    if (plan.hasLoadById()) {
      select.param("#String", "wantedId");
    }
    return plan.withOptions(select)
        .codeIf(
            plan.hasCandidates(),
            "#Candidates candidates = new #Candidates(entries"
                + (definition.hasBatches() ? ", batches" : "")
                + (plan.hasBuilder() ? ", options);" : ");"))
        .code(
            CandidatesWriter.opensStreams(definition)
                ? "try {\n" + indent(loop()) + "} finally {\n  candidates.closeBatch();\n}"
                : loop());
  }

  private String loop() {
    boolean preprocesses = definition.preprocessor().isPresent();
    String source = preprocesses ? "kept" : "candidates";
    String take =
        preprocesses
            ? nonNull("kept.next()", plan.serviceName() + ": A provider is null")
            : "candidates.next()";
    String start = preprocesses ? "#Iterator<#S> kept = preprocess(candidates);\n" : "";
    if (!many && !plan.inspectsProviders()) {
      return start
          + "return "
          + source
          + ".hasNext() ? #Optional.<#S>of("
          + take
          + ") : #Optional.<#S>empty();";
    }
    if (many) {
      start += "#List<#S> selected = new #ArrayList<>();\n";
      start += sorts ? "#List<#Object[]> ranks = new #ArrayList<>();\n" : "";
    } else if (sorts) {
      start += "#S best = null;\n#Object[] bestRank = null;\n";
    }
    String step = plan.inspectsProviders() ? inspect() : "selected.add(found);";
    return start
        + (plan.hasCandidates()
            ? block(
                (goesOn() ? "while (" : "if (") + source + ".hasNext())",
                "#S found = " + take + ";\n" + step)
            : overEntries(step))
        + "return "
        + (many
            ? "#Collections.<#S>unmodifiableList(selected)"
            : sorts ? "#Optional.<#S>ofNullable(best)" : "#Optional.<#S>empty()")
        + ";";
  }

  private String overEntries(String step) {
    String next = plan.next("entries", "#S");
    return goesOn()
        ? block("for (#S found = " + next + "; found != null; found = " + next + ")", step)
        : "#S found = " + next + ";\n" + block("if (found != null)", step);
  }

  /**
   * Whether a second provider can be needed. If not, the first is the result, or fails the load.
   */
  private boolean goesOn() {
    return many
        || sorts
        || plan.hasBuilder()
        || !definition.filters().isEmpty()
        || !definition.idPattern().isEmpty();
  }

  /** Keys are compared outside the try, since a failure there is no one provider's fault. */
  private String inspect() {
    boolean wraps = definition.wrapper().isPresent();
    String provider = wraps ? "provider" : "found";
    String steps = "";
    if (wraps) {
      steps +=
          "%sprovider = %s;\n"
              .formatted(
                  sorts ? "" : "#S ",
                  plan.makeNonNull(
                      definition.wrapper().orElseThrow(), "found", "The wrapper returned null"));
    }
    List<String> conditions = new ArrayList<>();
    if (definition.id().isPresent()) {
      if (plan.hasLoadById()) {
        conditions.add("(wantedId == null || wantedId.equals(id))");
      }
      if (!definition.idPattern().isEmpty()) {
        conditions.add("ID_PATTERN.matcher(id).matches()");
      }
      steps +=
          conditions.isEmpty()
              ? "idOf(" + provider + "); // Fails if the provider has no id.\n"
              : "#String id = idOf(" + provider + ");\n";
    }
    for (Definition.Filter filter : definition.filters()) {
      conditions.add((filter.negate() ? "!" : "") + call(provider, filter.method()));
    }
    steps +=
        conditions.isEmpty()
            ? accept(provider)
            : block("if (" + String.join("\n    && ", conditions) + ")", accept(provider));
    String attempt =
        "try {\n%s} catch (#Throwable cause) {\n  %s\n}\n"
            .formatted(indent(steps), plan.reportBroken("found"));
    return sorts
        ? (wraps ? "#S provider = null;\n" : "")
            + "#Object[] rank = null;\n"
            + attempt
            + place(provider)
        : attempt;
  }

  private static String call(String provider, ExecutableElement method) {
    return provider + "." + method.getSimpleName() + "()";
  }

  private static String callNonNull(String provider, ExecutableElement method) {
    return nonNull(call(provider, method), method.getSimpleName() + "() returned null");
  }

  private String accept(String provider) {
    if (sorts) {
      List<String> keys = new ArrayList<>();
      for (Definition.Sorter sorter : definition.sorters()) {
        keys.add(
            sorter.method().getReturnType().getKind().isPrimitive()
                ? call(provider, sorter.method())
                : callNonNull(provider, sorter.method()));
      }
      return "rank = new #Object[] {" + String.join(",\n    ", keys) + "};";
    }
    if (!many) {
      return "return #Optional.<#S>of(" + provider + ");";
    }
    return "selected.add("
        + provider
        + ");\n"
        + (plan.hasLoadById() ? block("if (wantedId != null)", "break;") : "");
  }

  /** After all that are as good, which keeps the order stable. */
  private String place(String provider) {
    return (many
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
                selected.add(low, %s);
              }
              """
            : """
              if (rank != null && (best == null || compare(rank, bestRank) < 0)) {
                best = %s;
                bestRank = rank;
              }
              """)
        .formatted(provider);
  }

  private Method compare() {
    Method compare =
        Method.helper("compare", "int")
            .unchecked()
            .param("#Object[]", "first")
            .param("#Object[]", "second");
    List<Definition.Sorter> sorters = definition.sorters();
    for (int i = 0; i < sorters.size(); i++) {
      String comparison =
          (sorters.get(i).reverse()
                  ? "((#Comparable<#Object>) second[%s]).compareTo(first[%1$s])"
                  : "((#Comparable<#Object>) first[%s]).compareTo(second[%1$s])")
              .formatted(i);
      String value = i == 0 ? comparison : "order != 0 ? order : " + comparison;
      compare.code(
          (i == sorters.size() - 1 ? "return " : i == 0 ? "int order = " : "order = ")
              + value
              + ";");
    }
    return compare;
  }

  private Method preprocess(Definition.Hook hook) {
    return Method.helper("preprocess", "#Iterator<#S>")
        .unchecked()
        .param("#Iterator<#S>", "candidates")
        .code(
            """
            #UnaryOperator<?> preprocessor = %s;
            #Stream<#S> stream = #StreamSupport.stream(
                #Spliterators.spliteratorUnknownSize(candidates, #Spliterator.ORDERED), false);
            return ((#UnaryOperator<#Stream<#S>>) preprocessor).apply(stream).iterator();
            """
                .formatted(plan.make(hook, "")));
  }

  private static Method idOf(Definition.Id id) {
    String value = callNonNull("provider", id.method());
    Method idOf = Method.helper("idOf", "#String").param("#S", "provider");
    if (id.format().isPresent()) {
      return idOf.code("#Object text = " + value + "." + id.toText() + "();")
          .code("return " + nonNull("text", id.toText() + "() returned null") + ".toString();");
    }
    // The enum's own class may be out of the loader's reach.
    if (Hierarchy.isSubtype(id.method().getReturnType(), "java.lang.Enum")) {
      return idOf.code("#Enum<?> id = " + call("provider", id.method()) + ";")
          .code(
              "return "
                  + nonNull("id", id.method().getSimpleName() + "() returned null")
                  + ".name();");
    }
    return idOf.code("return " + value + (id.toText().isEmpty() ? ";" : "." + id.toText() + "();"));
  }

  private Method required() {
    Method required = Method.helper("required", "#S").param("#Optional<#S>", "provider");
    if (definition.fallback().isPresent()) {
      return required.code(
          "return provider.isPresent() ? provider.get() : "
              + plan.makeNonNull(definition.fallback().get(), "", "The fallback is null")
              + ";");
    }
    return required.code(
        """
        if (provider.isPresent()) {
          return provider.get();
        }
        throw new #IllegalStateException(%s);
        """
            .formatted(
                Template.literal(
                    "No provider of "
                        + plan.serviceName()
                        + " is available, and it has no fallback")));
  }
}
