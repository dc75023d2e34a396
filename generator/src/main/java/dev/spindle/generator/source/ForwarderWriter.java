package dev.spindle.generator.source;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.spindle.model.Declarations;
import dev.spindle.model.Flaw;
import dev.spindle.model.Forwarder;
import dev.spindle.model.Hierarchy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Writes the class that stands in a service file for a static field, method or enum constant. */
public final class ForwarderWriter {
  /** The class repeats signatures that others chose, and cannot mend what is said against them. */
  private static final List<String> WARNINGS =
      List.of(
          "all",
          "auxiliaryclass",
          "deprecation",
          "exports",
          "overloads",
          "rawtypes",
          "removal",
          "serial",
          "try",
          "unchecked",
          "varargs");

  private ForwarderWriter() {}

  public static GeneratedFile write(
      Forwarder forwarder, List<Flaw> flaws, Surroundings surroundings) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(forwarder.name().simpleName())
            .addModifiers(PUBLIC, FINAL)
            .addAnnotation(GeneratedFile.suppress(WARNINGS))
            .addJavadoc(
                "Stands for <code>$L</code>, since the class path can only call a constructor.\n",
                LoaderJavadoc.escape(Declarations.describe(forwarder.member())));
    surroundings.mark(type);
    if (flaws.isEmpty()) {
      addForwarding(type, forwarder);
    } else {
      addRefusal(type, forwarder, flaws, surroundings);
    }
    Set<String> neverImported =
        new HashSet<>(surroundings.classesIn(forwarder.name().packageName()));
    neverImported.addAll(new Mentions(mentioned(forwarder), surroundings).deprecatedImports());
    // Inherited member types come before imports.
    type.avoidClashesWithNestedClasses(Declarations.classOf(forwarder.supertype().asElement()));
    return GeneratedFile.of(
        forwarder.name(), type.build(), neverImported, List.of(forwarder.member()));
  }

  private static void addForwarding(TypeSpec.Builder type, Forwarder forwarder) {
    TypeName service = TypeName.get(forwarder.supertype());
    if (forwarder.supertype().asElement().getKind().isInterface()) {
      type.addSuperinterface(service);
    } else {
      type.superclass(service);
    }
    Element member = forwarder.member();
    type.addField(service, "delegate", PRIVATE, FINAL);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addJavadoc("Takes the real provider.\n")
            .addModifiers(PUBLIC)
            .addStatement(
                "this.delegate = $T.requireNonNull($T.$L$L, $S)",
                Objects.class,
                ClassName.get(Declarations.classOf(member)),
                member.getSimpleName(),
                member.getKind() == ElementKind.METHOD ? "()" : "",
                Declarations.describe(member) + " is null");
    if (forwarder.constructorThrows()) {
      constructor.addJavadoc("\n@throws $T if that fails\n", Throwable.class);
      constructor.addException(Throwable.class);
    }
    type.addMethod(constructor.build());
    forwarder.methods().forEach(method -> type.addMethod(forward(method, forwarder)));
  }

  private static MethodSpec forward(Forwarder.Method method, Forwarder forwarder) {
    ExecutableElement element = method.element();
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(element.getSimpleName().toString())
            .addAnnotation(Override.class)
            .addModifiers(element.getModifiers().contains(PROTECTED) ? PROTECTED : PUBLIC)
            .returns(TypeName.get(method.type().getReturnType()))
            .varargs(element.isVarArgs());
    method.type().getTypeVariables().forEach(variable -> spec.addTypeVariable(declare(variable)));
    method.thrown().forEach(exception -> spec.addException(TypeName.get(exception)));
    // A class file may lack parameter names, and the result must not depend on which was read.
    List<String> arguments = new ArrayList<>();
    for (TypeMirror parameter : method.type().getParameterTypes()) {
      arguments.add("arg" + arguments.size());
      spec.addParameter(TypeName.get(parameter), arguments.get(arguments.size() - 1));
    }
    if (isEquals(method)) {
      ClassName self = GeneratedFile.className(forwarder.name());
      return spec.addStatement(
              "return delegate.equals(arg0 instanceof $T ? (($T) arg0).delegate : arg0)",
              self,
              self)
          .build();
    }
    return spec.addStatement(
            "$Ldelegate.$L($L)",
            method.type().getReturnType().getKind() == TypeKind.VOID ? "" : "return ",
            element.getSimpleName(),
            String.join(", ", arguments))
        .build();
  }

  /** Takes the bounds from the type, in which the service's own variables are filled in. */
  private static TypeVariableName declare(TypeVariable variable) {
    TypeMirror bound = variable.getUpperBound();
    List<? extends TypeMirror> bounds =
        bound.getKind() == TypeKind.INTERSECTION
            ? ((IntersectionType) bound).getBounds()
            : List.of(bound);
    return TypeVariableName.get(
        variable.asElement().getSimpleName().toString(),
        bounds.stream().map(TypeName::get).toArray(TypeName[]::new));
  }

  private static boolean isEquals(Forwarder.Method method) {
    List<? extends TypeMirror> parameters = method.type().getParameterTypes();
    return method.element().getSimpleName().contentEquals("equals")
        && parameters.size() == 1
        && Hierarchy.nameOf(parameters.get(0)).equals("java.lang.Object");
  }

  /** A {@code provider()} method lets {@code provides} name a class that extends nothing. */
  private static void addRefusal(
      TypeSpec.Builder type, Forwarder forwarder, List<Flaw> flaws, Surroundings surroundings) {
    CodeBlock refusal = RefusingLoaderWriter.refusal(flaws);
    type.addMethod(MethodSpec.constructorBuilder().addModifiers(PUBLIC).addCode(refusal).build());
    Element service = forwarder.supertype().asElement();
    if (surroundings.canName(service, forwarder.name().packageName())) {
      type.addMethod(
          MethodSpec.methodBuilder("provider")
              .addModifiers(PUBLIC, STATIC)
              .returns(ClassName.get(Declarations.classOf(service)))
              .addCode(refusal)
              .build());
    }
  }

  private static List<Element> mentioned(Forwarder forwarder) {
    List<Element> elements = new ArrayList<>();
    for (TypeMirror type : forwarder.mentionedTypes()) {
      Hierarchy.partsOf(type).forEach(part -> Hierarchy.classOf(part).ifPresent(elements::add));
    }
    return elements;
  }
}
