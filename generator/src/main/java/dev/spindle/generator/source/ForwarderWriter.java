package dev.spindle.generator.source;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import dev.spindle.model.Declarations;
import dev.spindle.model.Flaw;
import dev.spindle.model.Forwarder;
import dev.spindle.model.GeneratedName;
import dev.spindle.model.Hierarchy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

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

  private final Forwarder forwarder;
  private final Template template = new Template();
  private final TypeText types = new TypeText(template);
  private final ClassText type;

  private ForwarderWriter(Forwarder forwarder) {
    this.forwarder = forwarder;
    this.type =
        ClassText.ofClass(forwarder.name().simpleName(), PUBLIC, FINAL)
            .annotate(Syntax.suppress(WARNINGS))
            .javadoc(
                "Stands for <code>%s</code>, since the class path can only call a constructor."
                    .formatted(LoaderJavadoc.escape(Declarations.describe(forwarder.member()))));
  }

  public static GeneratedFile write(
      Forwarder forwarder, List<Flaw> flaws, Surroundings surroundings) {
    ForwarderWriter writer = new ForwarderWriter(forwarder);
    surroundings.mark(writer.type, writer.template);
    if (flaws.isEmpty()) {
      writer.addForwarding();
    } else {
      writer.addRefusal(flaws, surroundings);
    }
    GeneratedName name = forwarder.name();
    Set<String> neverImported = new HashSet<>(surroundings.classesIn(name.packageName()));
    neverImported.add(name.simpleName());
    neverImported.addAll(new Mentions(writer.mentioned(), surroundings).deprecatedImports());
    FileImports imports = new FileImports(name.packageName(), writer.namesInScope(), neverImported);
    return GeneratedFile.of(
        name, writer.type, writer.template, imports, List.of(forwarder.member()));
  }

  private void addForwarding() {
    String service = types.of(forwarder.supertype());
    boolean isInterface = forwarder.supertype().asElement().getKind().isInterface();
    type.supertype((isInterface ? "implements " : "extends ") + service)
        .field("final " + service + " delegate");
    Element member = forwarder.member();
    String provider =
        template.refer(Declarations.classOf(member))
            + "."
            + member.getSimpleName()
            + (member.getKind() == ElementKind.METHOD ? "()" : "");
    Method constructor =
        Method.constructor()
            .summary("Takes the real provider.")
            .modifiers(PUBLIC)
            .code(
                "this.delegate = %s;"
                    .formatted(
                        LoaderPlan.nonNull(provider, Declarations.describe(member) + " is null")));
    if (forwarder.constructorThrows()) {
      constructor.fails("#Throwable", "if that fails").declares("#Throwable");
    }
    type.add(constructor);
    forwarder.methods().forEach(method -> type.add(forward(method)));
  }

  private Method forward(Forwarder.Method method) {
    ExecutableElement element = method.element();
    Method text =
        Method.override(
            element.getSimpleName().toString(),
            types.of(method.type().getReturnType()),
            element.getModifiers().contains(PROTECTED) ? PROTECTED : PUBLIC);
    method.type().getTypeVariables().forEach(it -> text.typeVariable(types.declare(it)));
    method.thrown().forEach(exception -> text.declares(types.of(exception)));
    // A class file may lack parameter names, and the result must not depend on which was read.
    List<String> arguments = new ArrayList<>();
    List<? extends TypeMirror> parameters = method.type().getParameterTypes();
    for (TypeMirror parameter : parameters) {
      String argument = "arg" + arguments.size();
      arguments.add(argument);
      String declared = types.of(parameter);
      boolean variable = element.isVarArgs() && arguments.size() == parameters.size();
      text.param(variable ? declared.replaceFirst("\\[]$", "...") : declared, argument);
    }
    if (isEquals(method)) {
      return text.code(
          "return delegate.equals(arg0 instanceof %s ? ((%1$s) arg0).delegate : arg0);"
              .formatted(template.refer(forwarder.name())));
    }
    return text.code(
        "%sdelegate.%s(%s);"
            .formatted(
                method.type().getReturnType().getKind() == TypeKind.VOID ? "" : "return ",
                element.getSimpleName(),
                String.join(", ", arguments)));
  }

  private static boolean isEquals(Forwarder.Method method) {
    List<? extends TypeMirror> parameters = method.type().getParameterTypes();
    return method.element().getSimpleName().contentEquals("equals")
        && parameters.size() == 1
        && TypeText.isObject(parameters.get(0));
  }

  /** A {@code provider()} method lets {@code provides} name a class that extends nothing. */
  private void addRefusal(List<Flaw> flaws, Surroundings surroundings) {
    String refusal = RefusingLoaderWriter.refusal(flaws);
    type.add(Method.constructor().modifiers(PUBLIC).code(refusal));
    Element service = forwarder.supertype().asElement();
    if (surroundings.canName(service, forwarder.name().packageName())) {
      type.add(
          Method.named("provider", template.refer(Declarations.classOf(service)))
              .modifiers(PUBLIC, STATIC)
              .code(refusal));
    }
  }

  private List<Element> mentioned() {
    List<Element> elements = new ArrayList<>();
    for (TypeMirror mention : forwarder.mentionedTypes()) {
      Hierarchy.partsOf(mention).forEach(part -> Hierarchy.classOf(part).ifPresent(elements::add));
    }
    return elements;
  }

  /** Inherited member types and the methods' type variables come before imports. */
  private Set<String> namesInScope() {
    List<Element> elements = new ArrayList<>();
    Hierarchy.withSupertypes(Declarations.classOf(forwarder.supertype().asElement()))
        .forEach(it -> elements.addAll(ElementFilter.typesIn(it.getEnclosedElements())));
    forwarder.methods().forEach(method -> elements.addAll(method.element().getTypeParameters()));
    return elements.stream().map(it -> it.getSimpleName().toString()).collect(Collectors.toSet());
  }
}
