package dev.spindle.generator.source;

import static dev.spindle.generator.source.Syntax.block;
import static dev.spindle.generator.source.Syntax.indent;
import static dev.spindle.generator.source.Template.literal;

import dev.spindle.model.Definition.Hook;

/**
 * Writes how a loader finds its backend, takes providers from it, and reports one that is broken.
 */
record BackendWriter(LoaderPlan plan) {
  /** So many failures in a row show that a backend is stuck. */
  private static final int MAX_FAILURES = 1000;

  private static final String RETRY =
      """
        } catch (#Throwable cause) {
          if (!cause.toString().equals(last)) {
            report(failures < %s ? null : "Gave up after %1$s failures", cause, options);
          }
          last = cause.toString();
        }
      }
      """
          .formatted(MAX_FAILURES);

  void addTo(ClassText loader) {
    if (plan.definition.backend().isEmpty()) {
      loader.add(classLoader());
    } else {
      loader.add(cast("backend", LoaderPlan.FACTORY, plan.definition.backend().get()));
    }
    plan.ownCleaner().ifPresent(hook -> loader.add(cast("cleaner", LoaderPlan.RELOADER, hook)));
    loader.add(next()).add(report());
  }

  /** What a class loader finds is of no use if it has another class for the service, or none. */
  private static Method classLoader() {
    return Method.helper("classLoader", "#ClassLoader")
        .code(
            """
            #ClassLoader context = #Thread.currentThread().getContextClassLoader();
            context = context != null ? context : #ClassLoader.getSystemClassLoader();
            try {
              return context.loadClass(#S.class.getName()) == #S.class ? context : #S.class.getClassLoader();
            } catch (#ClassNotFoundException | #LinkageError unseen) {
              return #S.class.getClassLoader();
            }
            """);
  }

  private Method cast(String name, String type, Hook hook) {
    return Method.helper(name, type)
        .unchecked()
        .code("return (" + type + ") (#Object) " + plan.make(hook, "") + ";");
  }

  /** Where there is no rule to apply, this is all that {@code select} has to do. */
  private Method next() {
    boolean generic = plan.definition.hasBatches();
    Method next =
        plan.takesFirst()
            ? Method.helper("select", "#Optional<#S>")
            : Method.helper("next", generic ? "#ServiceT" : "#S");
    next.param("#Iterator<?>", "entries");
    if (generic) {
      next.typeVariable("#ServiceT").param("#Class<#ServiceT>", "type");
    }
    String none = plan.takesFirst() ? "return #Optional.<#S>empty();" : "return null;";
    if (!plan.hasBuilder()) {
      return next.code("try {")
          .code(indent(take()))
          .code(
              """
              } catch (#ServiceConfigurationError | #LinkageError cause) {
                throw error(null, cause);
              }
              """)
          .code(none);
    }
    return plan.withOptions(next)
        .code("#String last = null;")
        .code("for (int failures = 1; failures <= " + MAX_FAILURES + "; failures++) {\n  try {")
        .code(indent(indent(take() + "break;")))
        .code(RETRY)
        .code(none);
  }

  /** Returns the next provider, and falls through if there is none. */
  private String take() {
    String entry = LoaderPlan.nonNullObject("entries.next()", "The backend gave null");
    if (!plan.hasTypeFilter()) {
      return block("if (entries.hasNext())", "#Object entry = " + entry + ";\n" + returnEntry());
    }
    return block(
        "while (entries.hasNext())",
        "#Object entry = "
            + entry
            + ";\nentry = options == null || options.typeFilter == null"
            + (plan.definition.hasBatches() ? " || type != #S.class" : "")
            + " ? entry : options.filter(entry);\n"
            + block("if (entry != null)", returnEntry()));
  }

  private String returnEntry() {
    if (plan.definition.hasBatches()) {
      return "return type.cast(entry);";
    }
    return plan.takesFirst() ? "return #Optional.<#S>of((#S) entry);" : "return (#S) entry;";
  }

  /** Without a {@code failure}, ServiceLoader's own error is passed on as it is. */
  private Method report() {
    Method report =
        plan.hasBuilder()
            ? Method.helper("report", "void")
            : Method.helper("error", "#ServiceConfigurationError");
    return plan.withOptions(report.param("#String", "failure").param("#Throwable", "cause"))
        .code(
            """
            for (#Throwable root = cause; root instanceof #Error; root = root.getCause()) {
              if (root instanceof #VirtualMachineError) {
                throw (#VirtualMachineError) root;
              }
            }
            """)
        .code(
            "#String message = #String.format("
                + literal(plan.serviceName() + ": %s: %s")
                + ", failure == null ? \"A provider could not be loaded\" : failure, cause);")
        .code(
            (plan.hasBuilder() ? "#ServiceConfigurationError error =" : "return")
                + " failure == null && cause instanceof #ServiceConfigurationError\n"
                + "    ? (#ServiceConfigurationError) cause : new #ServiceConfigurationError(message, cause);")
        .codeIf(
            plan.hasBuilder(),
            """
            if (options == null || options.onError == null) {
              throw error;
            }
            options.onError.accept(error);
            """);
  }
}
