package dev.spindle.generator.source;

import static dev.spindle.generator.source.Specs.ANY_CLASS;
import static dev.spindle.generator.source.Specs.ANY_ITERATOR;
import static dev.spindle.generator.source.Specs.generic;
import static dev.spindle.generator.source.Specs.helper;
import static dev.spindle.generator.source.Specs.nonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;

/**
 * Writes how a loader finds its backend, takes providers from it, and reports one that is broken.
 */
record BackendWriter(LoaderPlan plan) {
  /** So many failures in a row show that a backend is stuck. */
  private static final int MAX_FAILURES = 1000;

  private static final String NOT_LOADED = "A provider could not be loaded";

  void addTo(TypeSpec.Builder loader) {
    loader.addMethod(next()).addMethod(report());
    if (plan.definition.backend().isEmpty()) {
      loader.addMethod(defaultClassLoader());
    }
  }

  /** What a class loader finds is of no use if it has another class for the service, or none. */
  private MethodSpec defaultClassLoader() {
    return helper("defaultClassLoader", ClassName.get(ClassLoader.class))
        .addStatement("$T service = $T.class", ANY_CLASS, plan.service)
        .addStatement(
            "$T context = $T.currentThread().getContextClassLoader()",
            ClassLoader.class,
            Thread.class)
        .addStatement(
            "$1T loader = context != null ? context : $1T.getSystemClassLoader()",
            ClassLoader.class)
        .beginControlFlow("try")
        .addStatement(
            "return loader.loadClass(service.getName()) == service ? loader : service.getClassLoader()")
        .nextControlFlow("catch ($T | $T unseen)", ClassNotFoundException.class, LinkageError.class)
        .addStatement("return service.getClassLoader()")
        .endControlFlow()
        .build();
  }

  /** Where there is no rule to apply, this is all that {@code select} has to do. */
  private MethodSpec next() {
    MethodSpec.Builder next =
        (plan.takesFirst()
                ? helper("select", plan.optional())
                : helper("nextProvider", plan.service))
            .addParameter(ANY_ITERATOR, "entries");
    if (plan.definition.hasBatches()) {
      TypeVariableName type = plan.typeVariable("ServiceT");
      next.addTypeVariable(type).returns(type).addParameter(generic(Class.class, type), "type");
    }
    if (plan.hasBuilder()) {
      addRetries(plan.withOptions(next));
    } else {
      CodeBlock caught =
          plan.definition.singleton()
              ? CodeBlock.of("$T | $T", ServiceConfigurationError.class, LinkageError.class)
              : CodeBlock.of("$T", Throwable.class);
      next.beginControlFlow("try")
          .addCode(take())
          .nextControlFlow("catch ($L cause)", caught)
          .addStatement(
              plan.namesFailures() ? "throw error($Lnull, cause)" : "throw error($Lcause)",
              sought())
          .endControlFlow();
    }
    return (plan.takesFirst()
            ? next.addStatement("return $T.empty()", Optional.class)
            : next.addStatement("return null"))
        .build();
  }

  /** The first argument of a report, where it may be the batch type that fails. */
  private String sought() {
    return plan.definition.hasBatches() ? "type, " : "";
  }

  /** A handler lets the load go on after a failure. */
  private void addRetries(MethodSpec.Builder next) {
    next.addStatement("$T last = null", String.class)
        .beginControlFlow("for (int failures = 1; failures <= $L; failures++)", MAX_FAILURES)
        .beginControlFlow("try")
        .addCode(take())
        .addStatement("break")
        .nextControlFlow("catch ($T cause)", Throwable.class)
        .beginControlFlow("if (!cause.toString().equals(last))")
        .addStatement(
            "report($Lfailures < $L ? null : $S, cause, options)",
            sought(),
            MAX_FAILURES,
            "Gave up after " + MAX_FAILURES + " failures")
        .endControlFlow()
        .addStatement("last = cause.toString()")
        .endControlFlow()
        .endControlFlow();
  }

  /** Returns the next provider, and falls through if there is none. */
  private CodeBlock take() {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .beginControlFlow(
                plan.hasTypeFilter() ? "while (entries.hasNext())" : "if (entries.hasNext())")
            .addStatement(
                "$T entry = $L",
                Object.class,
                nonNull(CodeBlock.of("entries.next()"), "The backend gave null"));
    if (!plan.hasTypeFilter()) {
      return code.addStatement(returnEntry()).endControlFlow().build();
    }
    CodeBlock isProvider =
        plan.definition.hasBatches()
            ? CodeBlock.of("$W&& type == $T.class", plan.service)
            : CodeBlock.of("");
    return code.beginControlFlow("if (options != null && options.typeFilter != null$L)", isProvider)
        .addStatement("entry = options.filter(entry)")
        .endControlFlow()
        .beginControlFlow("if (entry != null)")
        .addStatement(returnEntry())
        .endControlFlow()
        .endControlFlow()
        .build();
  }

  private CodeBlock returnEntry() {
    if (plan.definition.hasBatches()) {
      return CodeBlock.of("return type.cast(entry)");
    }
    return plan.takesFirst()
        ? CodeBlock.of("return $T.of(($T) entry)", Optional.class, plan.service)
        : CodeBlock.of("return ($T) entry", plan.service);
  }

  /** Without a {@code failure}, ServiceLoader's own error is passed on as it is. */
  private MethodSpec report() {
    ClassName error = ClassName.get(ServiceConfigurationError.class);
    MethodSpec.Builder report =
        (plan.hasBuilder() ? helper("report", TypeName.VOID) : helper("error", error));
    if (plan.definition.hasBatches()) {
      report.addParameter(ANY_CLASS, "type");
    }
    if (plan.namesFailures()) {
      report.addParameter(String.class, "failure");
    }
    plan.withOptions(report.addParameter(Throwable.class, "cause"))
        .beginControlFlow(
            "for ($T root = cause; root instanceof $T; root = root.getCause())",
            Throwable.class,
            Error.class)
        .beginControlFlow("if (root instanceof $T)", VirtualMachineError.class)
        .addStatement("throw ($T) root", VirtualMachineError.class)
        .endControlFlow()
        .endControlFlow()
        .addCode(declareMessage());
    CodeBlock wrapped =
        CodeBlock.of(
            "$2Lcause instanceof $1T\n? ($1T) cause\n: new $1T(message, cause)",
            error,
            plan.namesFailures() ? "failure == null && " : "");
    if (!plan.hasBuilder()) {
      return report.addStatement("return $L", wrapped).build();
    }
    return report
        .addStatement("$T error = $L", error, wrapped)
        .beginControlFlow("if (options == null || options.onError == null)")
        .addStatement("throw error")
        .endControlFlow()
        .addStatement("options.onError.accept(error)")
        .build();
  }

  private CodeBlock declareMessage() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (plan.namesFailures()) {
      code.addStatement("$T what = failure != null ? failure : $S", String.class, NOT_LOADED);
    }
    boolean batched = plan.definition.hasBatches();
    return code.addStatement(
            "$1T message = $1T.format($2T.ROOT,$W$3L,$W$4Lcause)",
            String.class,
            Locale.class,
            Specs.text(
                (batched ? "%s" : plan.serviceName())
                    + ": "
                    + (plan.namesFailures() ? "%s" : NOT_LOADED)
                    + ": %s"),
            (batched ? "type.getName(), " : "") + (plan.namesFailures() ? "what, " : ""))
        .build();
  }
}
