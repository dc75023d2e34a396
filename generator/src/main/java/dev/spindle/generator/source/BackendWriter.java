package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.OBJECT;
import static dev.spindle.generator.source.LoaderPlan.generic;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.spindle.model.Definition.Hook;
import java.util.ServiceConfigurationError;

/**
 * Writes how a loader finds its backend, takes providers from it, and reports one that is broken.
 */
record BackendWriter(LoaderPlan plan) {
  /** So many failures in a row show that a backend is stuck. */
  private static final int MAX_FAILURES = 1000;

  void addTo(TypeSpec.Builder loader) {
    if (plan.definition.backend().isEmpty()) {
      loader.addMethod(classLoader());
    } else {
      loader.addMethod(cast("backend", LoaderPlan.FACTORY, plan.definition.backend().get()));
    }
    plan.ownCleaner()
        .ifPresent(hook -> loader.addMethod(cast("cleaner", LoaderPlan.RELOADER, hook)));
    loader.addMethod(next()).addMethod(report());
  }

  /** What a class loader finds is of no use if it has another class for the service, or none. */
  private MethodSpec classLoader() {
    return plan.helper("classLoader", ClassName.get(ClassLoader.class))
        .code(
            """
            #ClassLoader context = #Thread.currentThread().getContextClassLoader();
            context = context != null ? context : #ClassLoader.getSystemClassLoader();
            try {
              return context.loadClass(#S.class.getName()) == #S.class ? context : #S.class.getClassLoader();
            } catch (#ClassNotFoundException | #LinkageError unseen) {
              return #S.class.getClassLoader();
            }
            """)
        .build();
  }

  private MethodSpec cast(String name, TypeName type, Hook hook) {
    return plan.helper(name, type)
        .unchecked()
        .code("return ($T) (#Object) $L;", type, plan.make(hook, ""))
        .build();
  }

  /** Where there is no rule to apply, this is all that {@code select} has to do. */
  private MethodSpec next() {
    boolean generic = plan.definition.hasBatches();
    TypeVariableName variable = plan.typeVariable("ServiceT");
    Method next =
        plan.takesFirst()
            ? plan.helper("select", plan.service)
                .param(OBJECT, "backend")
                .code("#Iterator<?> entries = %s;".formatted(plan.entries("backend", true)))
            : plan.helper("next", generic ? variable : plan.service)
                .param(LoaderPlan.ENTRIES, "entries");
    if (generic) {
      next.typeVariable(variable).param(generic(Class.class, variable), "type");
    }
    String entry = "#Objects.requireNonNull(entries.next(), \"The backend gave null\")";
    String cast = generic ? "type.cast(%s)" : "(#S) %s";
    if (!plan.hasBuilder()) {
      return next.code(
              """
          try {
            return entries.hasNext() ? %s : null;
          } catch (#ServiceConfigurationError | #LinkageError cause) {
            throw error(null, cause);
          }
          """
                  .formatted(cast.formatted(entry)))
          .build();
    }
    String take =
        !plan.hasTypeFilter()
            ? "return entries.hasNext() ? %s : null;".formatted(cast.formatted(entry))
            : """
          while (entries.hasNext()) {
                #Object entry = %s;
                entry = options == null || options.typeFilter == null%s ? entry : options.filter(entry);
                if (entry != null) {
                  return %s;
                }
              }
              return null;"""
                .formatted(entry, generic ? " || type != #S.class" : "", cast.formatted("entry"));
    return plan.withOptions(next)
        .code(
            """
        #String last = null;
        for (int failures = 1; failures <= %d; failures++) {
          try {
            %s
          } catch (#Throwable cause) {
            if (!cause.toString().equals(last)) {
              report(failures < %1$d ? null : "Gave up after %1$d failures", cause, options);
            }
            last = cause.toString();
          }
        }
        return null;
        """
                .formatted(MAX_FAILURES, take))
        .build();
  }

  /** Without a {@code failure}, ServiceLoader's own error is passed on as it is. */
  private MethodSpec report() {
    TypeName error = ClassName.get(ServiceConfigurationError.class);
    Method report =
        plan.helper(
                plan.hasBuilder() ? "report" : "error", plan.hasBuilder() ? TypeName.VOID : error)
            .param(LoaderPlan.STRING, "failure")
            .param(ClassName.get(Throwable.class), "cause");
    return plan.withOptions(report)
        .code(
            """
            for (#Throwable root = cause; root instanceof #Error; root = root.getCause()) {
              if (root instanceof #VirtualMachineError) {
                throw (#VirtualMachineError) root;
              }
            }
            %s failure == null && cause instanceof #ServiceConfigurationError
                ? (#ServiceConfigurationError) cause
                : new #ServiceConfigurationError(#String.format($S, #Objects.toString(failure, "A provider could not be loaded"), cause), cause);
            """
                .formatted(plan.hasBuilder() ? "#ServiceConfigurationError error =" : "return"),
            plan.serviceName() + ": %s: %s")
        .codeIf(
            plan.hasBuilder(),
            "if (options == null || options.onError == null) {\n  throw error;\n}\noptions.onError.accept(error);")
        .build();
  }
}
