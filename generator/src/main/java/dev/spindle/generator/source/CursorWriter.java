package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.ANY;
import static dev.spindle.generator.source.LoaderPlan.OBJECT;
import static dev.spindle.generator.source.LoaderPlan.field;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.Iterator;
import java.util.ServiceLoader;

/** Writes the pass over a backend that applies a builder's error handler and type filter. */
record CursorWriter(LoaderPlan plan) {

  void addTo(TypeSpec.Builder loader) {
    loader.addType(cursor());
    if (plan.definition.backend().isEmpty()) {
      loader.addType(tracer());
    }
  }

  private TypeSpec cursor() {
    TypeVariableName element = plan.typeVariable("ServiceT");
    TypeName source = ParameterizedTypeName.get(plan.nested("Source"), element);
    return TypeSpec.classBuilder(plan.nested("Cursor"))
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addTypeVariable(element)
        .addSuperinterface(generic(Iterator.class, element))
        .addJavadoc(
            "One pass over a backend, which can go on after a failure.\n\n@param <$L> the service\n",
            element.name())
        .addField(
            field(
                    TypeName.INT,
                    "MAX_FAILURES",
                    "How many failures in a row show that the backend is stuck.",
                    STATIC,
                    FINAL)
                .toBuilder()
                .initializer("1000")
                .build())
        .addField(field(source, "source", "The backend.", FINAL))
        .addField(field(generic(Iterator.class, ANY), "entries", "Its entries, once asked for."))
        .addField(field(element, "next", "The provider to return next, or null."))
        .addMethod(
            plan.constructor("Starts before the first provider.")
                .param(source, "source", "the backend")
                .code("this.source = source;")
                .build())
        .addMethod(hasNext())
        .addMethod(plan.takeNext(element))
        .addMethod(open())
        .addMethod(providerOf(element))
        .build();
  }

  private MethodSpec hasNext() {
    return plan.override("hasNext", TypeName.BOOLEAN)
        .code(
            """
            #String lastFailure = null;
            int failures = 0;
            while (next == null) {
              #ServiceConfigurationError error;
              try {
                if (entries == null) {
                  entries = open();
                }
                if (!entries.hasNext()) {
                  return false;
                }
                next = providerOf(entries.next());
                continue;
              } catch (#ServiceConfigurationError cause) {
                error = cause;
              } catch (#Throwable cause) {
                error = new #ServiceConfigurationError(
                    #String.format("%s: A provider could not be loaded: %s", source.type.getName(), cause),
                    cause);
              }
              // A backend that cannot list its providers fails in the same way on every call.
              boolean repeated = error.toString().equals(lastFailure);
              lastFailure = error.toString();
              if (++failures == MAX_FAILURES) {
                entries = #Collections.emptyIterator();
                error = new #ServiceConfigurationError(
                    #String.format("%s: Gave up after %s failures", source.type.getName(), failures),
                    error);
              }
              if (!repeated) {
                report(error, source.onError);
              }
            }
            return true;
            """)
        .build();
  }

  private MethodSpec open() {
    return plan.method("open", "Asks the backend.")
        .modifiers(PRIVATE)
        .returns(generic(Iterator.class, ANY), "its entries")
        .code(
            """
            #Iterable<?> all = source.iterable != null
                ? source.iterable.apply(source.backend)
                : (#Iterable<?>) source.backend;
            """)
        .code(
            plan.hasTypeFilter()
                ? """
                return source.typeFilter != null && all instanceof #ServiceLoader
                    ? #ServiceLoader.class.cast(all).stream().iterator()
                    : all.iterator();
                """
                : "return all.iterator();")
        .build();
  }

  private MethodSpec providerOf(TypeName element) {
    Method method =
        plan.method("providerOf", "Turns an entry into a provider.")
            .modifiers(PRIVATE)
            .param(OBJECT, "entry", "what the backend gave");
    String cast = "source.type.cast(#Objects.requireNonNull(entry, \"The backend gave null\"))";
    if (!plan.hasTypeFilter()) {
      return method.returns(element, "the provider").code("return " + cast + ";").build();
    }
    ClassName handle = ClassName.get(ServiceLoader.Provider.class);
    return method
        .returns(element, "the provider, or null if the type filter skips it")
        .code("if (source.typeFilter == null) {\n  return " + cast + ";\n}")
        .code(
            """
            if (source.type.isInstance(entry)) {
              return source.typeFilter.test(entry.getClass().asSubclass(source.type))
                  ? source.type.cast(entry)
                  : null;
            }
            $T<?> handle = ($T<?>) entry;
            if (!source.typeFilter.test(handle.type().asSubclass(source.type))) {
              return null;
            }
            if (!source.instances.containsKey(handle)) {
              source.instances.put(handle, handle.get());
            }
            return source.type.cast(source.instances.get(handle));
            """,
            handle,
            handle)
        .build();
  }

  private TypeSpec tracer() {
    return TypeSpec.classBuilder(plan.nested("Tracer"))
        .addModifiers(PRIVATE, STATIC, FINAL)
        .superclass(ClassLoader.class)
        .addJavadoc("Names a provider that cannot be linked, which ServiceLoader does not.\n")
        .addMethod(
            plan.constructor("Stands in front of a class loader, and defines no class itself.")
                .param(ClassName.get(ClassLoader.class), "parent", "null for the system's")
                .code("super(parent != null ? parent : #ClassLoader.getSystemClassLoader());")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("loadClass")
                .addAnnotation(Override.class)
                .addModifiers(PROTECTED)
                .returns(generic(Class.class, ANY))
                .addParameter(String.class, "name")
                .addParameter(boolean.class, "resolve")
                .addException(ClassNotFoundException.class)
                .addCode(
                    plan.code(
                        """
                        try {
                          #Class<?> provider = getParent().loadClass(name);
                          // Listing the constructors links the class without initialising it.
                          #Objects.requireNonNull(provider.getConstructors());
                          return provider;
                        } catch (#LinkageError cause) {
                          throw new #ServiceConfigurationError(
                              #String.format($S, name, cause), cause);
                        }
                        """,
                        plan.serviceName() + ": Provider %s could not be linked: %s"))
                .build())
        .build();
  }
}
