package dev.spindle.generator.source;

import static dev.spindle.generator.source.Template.literal;

import dev.spindle.model.Definition.Hook;

/**
 * Writes how a loader finds its backend, takes providers from it, and reports one that is broken.
 */
record BackendWriter(LoaderPlan plan) {
  /** So many failures in a row show that a backend is stuck. */
  private static final int MAX_FAILURES = 1000;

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
            ? Method.helper("select", "#S")
                .param("#Object", "backend")
                .code("#Iterator<?> entries = " + plan.entries("backend", true) + ";")
            : Method.helper("next", generic ? "#ServiceT" : "#S").param("#Iterator<?>", "entries");
    if (generic) {
      next.typeVariable("#ServiceT").param("#Class<#ServiceT>", "type");
    }
    String entry = LoaderPlan.nonNullObject("entries.next()", "The backend gave null");
    String take =
        !plan.hasTypeFilter()
            ? "return entries.hasNext() ? " + toService(entry) + " : null;"
            : """
              while (entries.hasNext()) {
                #Object entry = %s;
                entry = options == null || options.typeFilter == null%s ? entry : options.filter(entry);
                if (entry != null) {
                  return %s;
                }
              }
              return null;
              """
                .formatted(entry, generic ? " || type != #S.class" : "", toService("entry"));
    if (!plan.hasBuilder()) {
      return next.code(
          """
          try {
          %s} catch (#ServiceConfigurationError | #LinkageError cause) {
            throw error(null, cause);
          }
          """
              .formatted(Syntax.indent(take)));
    }
    return plan.withOptions(next)
        .code(
            """
            #String last = null;
            for (int failures = 1; failures <= %s; failures++) {
              try {
            %s  } catch (#Throwable cause) {
                if (!cause.toString().equals(last)) {
                  report(failures < %1$s ? null : "Gave up after %1$s failures", cause, options);
                }
                last = cause.toString();
              }
            }
            return null;
            """
                .formatted(MAX_FAILURES, Syntax.indent(Syntax.indent(take))));
  }

  private String toService(String entry) {
    return plan.definition.hasBatches() ? "type.cast(" + entry + ")" : "(#S) " + entry;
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
            %s failure == null && cause instanceof #ServiceConfigurationError
                ? (#ServiceConfigurationError) cause
                : new #ServiceConfigurationError(#String.format(%s, failure == null ? "A provider could not be loaded" : failure, cause), cause);
            """
                .formatted(
                    plan.hasBuilder() ? "#ServiceConfigurationError error =" : "return",
                    literal(plan.serviceName() + ": %s: %s")))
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
