package dev.spindle.generator.source;

import static dev.spindle.generator.source.BuilderWriter.FACTORY;
import static dev.spindle.generator.source.BuilderWriter.RELOADER;
import static dev.spindle.generator.source.BuilderWriter.TO_ITERABLE;
import static dev.spindle.generator.source.LoaderPlan.ANY;
import static dev.spindle.generator.source.LoaderPlan.ERROR_HANDLER;
import static dev.spindle.generator.source.LoaderPlan.OBJECT;
import static dev.spindle.generator.source.LoaderPlan.field;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.spindle.model.Definition;
import java.util.Iterator;
import java.util.Map;
import java.util.ServiceLoader;
import javax.lang.model.element.Modifier;

/** Writes the class that holds one service's backend: the builder's, the declared or the JDK's. */
final class SourceWriter {
  private final LoaderPlan plan;
  private final Definition definition;
  private final TypeVariableName element;
  private final boolean hasFactory;
  private final boolean hasReloader;

  SourceWriter(LoaderPlan plan) {
    this.plan = plan;
    this.definition = plan.definition;
    this.element = plan.typeVariable("ServiceT");
    this.hasFactory = plan.hasBuilder() || definition.backend().isPresent();
    this.hasReloader =
        definition.isMutable() && (plan.hasBuilder() || definition.cleaner().isPresent());
  }

  TypeSpec write() {
    TypeSpec.Builder source =
        TypeSpec.classBuilder(plan.nested("Source"))
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addTypeVariable(element)
            .addJavadoc("The backend of one service.\n\n@param <$L> the service\n", element.name());
    if (keepsType()) {
      source.addField(field(generic(Class.class, element), "type", "The service.", FINAL));
    }
    if (reopens()) {
      source.addField(field(FACTORY, "factory", "Makes the backend, or is null.", FINAL));
    }
    if (hasReloader) {
      source.addField(field(RELOADER, "reloader", "Clears its cache, or is null.", FINAL));
    }
    if (plan.hasBuilder()) {
      source
          .addField(field(TO_ITERABLE, "iterable", "Is null if the backend is iterable.", FINAL))
          .addField(field(ERROR_HANDLER, "onError", "Takes failures, or is null.", FINAL));
    }
    if (plan.hasTypeFilter()) {
      source
          .addField(field(LoaderPlan.typeFilter(element), "typeFilter", "May be null.", FINAL))
          .addField(
              field(
                      generic(Map.class, generic(ServiceLoader.Provider.class, ANY), OBJECT),
                      "instances",
                      "What passed the type filter, since ServiceLoader does not cache it.",
                      FINAL)
                  .toBuilder()
                  .initializer(plan.code("new #HashMap<>()"))
                  .build());
    }
    source
        .addField(
            field(
                OBJECT,
                "backend",
                "Finds the providers.",
                reopens() ? new Modifier[] {} : new Modifier[] {FINAL}))
        .addMethod(constructor())
        .addMethod(iterator());
    if (definition.isMutable()) {
      source.addMethod(clear());
    }
    return source.build();
  }

  /** Whether {@code clear()} may have to ask a factory for a new backend. */
  private boolean reopens() {
    return definition.isMutable() && hasFactory && (plan.hasBuilder() || !hasReloader);
  }

  private boolean keepsType() {
    return plan.hasBuilder() || reopens();
  }

  private MethodSpec constructor() {
    Method constructor =
        plan.constructor("Makes the backend, which has yet to instantiate anything.")
            .param(generic(Class.class, element), "type", "the service")
            .paramIf(plan.hasBuilder(), plan.nested("Builder"), "options", "the settings")
            .paramIf(
                plan.hasTypeFilter(), LoaderPlan.typeFilter(element), "typeFilter", "may be null")
            .codeIf(keepsType(), "this.type = type;")
            .codeIf(plan.hasTypeFilter(), "this.typeFilter = typeFilter;");
    if (definition.backend().isPresent() || (hasReloader && definition.cleaner().isPresent())) {
      constructor.unchecked();
    }
    if (!plan.hasBuilder()) {
      return constructor.code("$L", declaredBackend()).build();
    }
    return constructor
        .code("this.onError = options.onError;\nthis.iterable = options.iterable;")
        .code("if (options.factory != null) {")
        .codeIf(reopens(), "  this.factory = options.factory;")
        .codeIf(hasReloader, "  this.reloader = options.reloader;")
        .code("  this.backend = options.factory.apply(type);")
        .code("} else {\n$>$L$<}", declaredBackend())
        .build();
  }

  private CodeBlock declaredBackend() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (definition.backend().isPresent()) {
      code.add(plan.code("#Object hook = $L;\n", plan.make(definition.backend().get(), "")));
      code.add(plan.code("$T declared = ($T) hook;\n", FACTORY, FACTORY));
      code.add("this.backend = declared.apply(type);\n");
    } else if (plan.hasBuilder()) {
      code.add(
          plan.code(
              """
              #ClassLoader loader = options.classLoader != null
                  ? options.classLoader
                  : #Thread.currentThread().getContextClassLoader();
              this.backend = #ServiceLoader.load(type, onError == null ? loader : new #Tracer(loader));
              """));
    } else {
      code.add(plan.code("this.backend = #ServiceLoader.load(type);\n"));
    }
    if (reopens()) {
      code.add("this.factory = $L;\n", definition.backend().isPresent() ? "declared" : "null");
    }
    if (hasReloader) {
      code.add(declaredCleaner());
    }
    return code.build();
  }

  private CodeBlock declaredCleaner() {
    if (definition.cleaner().isEmpty()) {
      return CodeBlock.of("this.reloader = null;\n");
    }
    Definition.Hook cleaner = definition.cleaner().get();
    return definition.backend().equals(definition.cleaner())
        ? plan.code("this.reloader = ($T) hook;\n", RELOADER)
        : plan.code(
            "#Object cleaner = $L;\nthis.reloader = ($T) cleaner;\n",
            plan.make(cleaner, ""),
            RELOADER);
  }

  private MethodSpec iterator() {
    TypeName result = generic(Iterator.class, element);
    Method iterator =
        plan.method("iterator", "Starts a pass over the providers.")
            .returns(result, "an iterator that instantiates them as it goes");
    return plan.hasBuilder()
        ? iterator.code("return new #Cursor<>(this);").build()
        : iterator.unchecked().code("return ((#Iterable<#T>) backend).iterator();").build();
  }

  private MethodSpec clear() {
    Method clear =
        plan.method("clear", "Forgets the instances that were made.")
            .codeIf(plan.hasTypeFilter(), "instances.clear();");
    if (!reopens()) {
      return clear
          .code(
              hasReloader ? "reloader.accept(backend);" : "((#ServiceLoader<?>) backend).reload();")
          .build();
    }
    return clear
        .codeIf(hasReloader, "if (reloader != null) {\n  reloader.accept(backend);\n  return;\n}")
        .code(
            """
            if (!(backend instanceof #ServiceLoader)) {
              backend = factory.apply(type);
              return;
            }
            #ServiceLoader<?> serviceLoader = #ServiceLoader.class.cast(backend);
            serviceLoader.reload();
            """)
        .build();
  }
}
