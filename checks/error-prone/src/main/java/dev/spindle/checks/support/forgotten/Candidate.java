package dev.spindle.checks.support.forgotten;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.audit.evidence.PlainProviders;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.NameSearch;
import dev.spindle.checks.compilation.SwitchedOff;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import dev.spindle.model.OtherTool;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** A class of the sources, with the signs for and against its being meant as a provider. */
public record Candidate(JavacCompilation compilation, ModuleSources module, TypeElement type) {
  private static final Pattern OTHER_ROLE =
      Pattern.compile(
          "(Abstract|Base|Default|Delegating|Dummy|Empty|Forwarding|No[Oo]p|NOP|Null)[A-Z].*"
              + "|None|Null|.*Fallback.*|.+(Adapter|Base|Decorator|Delegate|Support|Wrapper)");

  /** Words of a Javadoc that leaves it to the class's users to register it. */
  private static final Pattern OPT_IN =
      Pattern.compile(
          "(?i)(?<![@.])\\b(experimental|opt.in|not (be )?(registered|enabled|loaded)|disabled by default|manually)\\b");

  /** Whether ServiceLoader could make it, and nothing registers it. This costs little. */
  public boolean isUnregistered() {
    return type.getKind().isClass()
        && !Hierarchy.declaredSupertypes(type).isEmpty()
        && Declarations.isVisibleFrom("-", type)
        && Instantiation.flawsOf(type).isEmpty()
        && module.providers().in(type).isEmpty()
        && Declarations.withMemberTypes(type).stream()
            .allMatch(one -> compilation.allRegistrationsIn(one).isEmpty())
        && annotationsOf(type).noneMatch(name -> OtherTool.registering(name).isPresent())
        && !compilation.elements().isDeprecated(type);
  }

  /** The classes of this module that are registered for the service. */
  public List<TypeElement> siblingsFor(TypeElement service) {
    return module.providers().of(service).stream()
        .map(provider -> Declarations.classOf(provider.element()))
        .filter(other -> compilation.moduleOf(other).equals(module))
        .filter(other -> !module.folders().holdTests() || compilation.path(other).isPresent())
        .toList();
  }

  /** Whether it looks like the service's other providers, and has no other job. */
  public boolean fits(TypeElement service) {
    List<TypeElement> siblings = siblingsFor(service);
    compilation.relyOn(type);
    siblings.forEach(compilation::relyOn);
    Set<String> usual =
        siblings.stream().flatMap(Candidate::annotationsOf).collect(Collectors.toSet());
    return annotationsOf(type)
            .allMatch(name -> PlainProviders.onlyDescribes(name) || usual.contains(name))
        && (!type.getNestingKind().isNested()
            || siblings.stream()
                .anyMatch(
                    other ->
                        Objects.equals(other.getEnclosingElement(), type.getEnclosingElement())))
        && (!hasOtherRole(type, service)
            || siblings.stream().anyMatch(other -> hasOtherRole(other, service)))
        && !decorates(service)
        && (!takesArguments(type) || siblings.stream().anyMatch(Candidate::takesArguments));
  }

  private static Stream<String> annotationsOf(TypeElement annotated) {
    return annotated.getAnnotationMirrors().stream()
        .map(mirror -> Hierarchy.nameOf(mirror.getAnnotationType()));
  }

  private static boolean hasOtherRole(TypeElement named, TypeElement service) {
    return OTHER_ROLE.matcher(named.getSimpleName()).matches()
        && !OTHER_ROLE.matcher(service.getSimpleName()).matches();
  }

  private boolean decorates(TypeElement service) {
    return Hierarchy.withSupertypes(type).stream()
        .filter(one -> !Hierarchy.isSubtype(service, one))
        .flatMap(one -> ElementFilter.fieldsIn(one.getEnclosedElements()).stream())
        .filter(field -> !Declarations.isStatic(field))
        .anyMatch(
            field ->
                Hierarchy.mentions(field.asType(), part -> Hierarchy.isSubtype(part, service)));
  }

  private static boolean takesArguments(TypeElement made) {
    return ElementFilter.constructorsIn(made.getEnclosedElements()).stream()
        .anyMatch(
            constructor ->
                Declarations.isPublic(constructor) && !constructor.getParameters().isEmpty());
  }

  /** Whether it has public methods that only someone who knows its class can call. */
  public boolean hasOwnApi() {
    Set<Name> inherited =
        Hierarchy.withSupertypes(type).stream()
            .skip(1)
            .flatMap(one -> compilation.elements().getAllMembers(one).stream())
            .map(Element::getSimpleName)
            .collect(Collectors.toSet());
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .anyMatch(
            method -> Declarations.isPublic(method) && !inherited.contains(method.getSimpleName()));
  }

  /** Whether the project makes it, names it or has switched it off. This reads files. */
  public boolean isAccountedFor() {
    NameSearch mentions = new NameSearch(compilation, module);
    return OPT_IN
            .matcher(Objects.requireNonNullElse(compilation.elements().getDocComment(type), ""))
            .find()
        || mentions.takeUp(type)
        || module.serviceFiles().mayList(compilation.binaryName(type))
        || makesItself()
        || SwitchedOff.in(module, compilation).has(type)
        || mentions.areInOtherFiles(type);
  }

  private boolean makesItself() {
    return !registersAsDriver()
        && !within(
                tree ->
                    (tree instanceof NewClassTree || tree instanceof MemberReferenceTree)
                        && ASTHelpers.getSymbol(tree) instanceof ExecutableElement method
                        && method.getKind() == ElementKind.CONSTRUCTOR
                        && type.equals(method.getEnclosingElement()))
            .isEmpty();
  }

  /** As JDBC asks of a driver, which then counts on being loaded. */
  public boolean registersAsDriver() {
    return !within(tree -> Usages.nameOf(tree).equals("registerDriver")).isEmpty();
  }

  private List<TreePath> within(Predicate<Tree> test) {
    return compilation.code(type).map(path -> Usages.within(path, test)).orElse(List.of());
  }

  /** Whether the service's users can also hand it in, so that a class needs no registration. */
  public boolean canBeHandedOverAs(TypeElement service) {
    if (compilation.path(service).isEmpty()) {
      return module.dependencies().ask(all -> all.isHandedOver(compilation.binaryName(service)));
    }
    return module.typesWith(service.getSimpleName().toString()).stream()
        .filter(
            other ->
                Declarations.isPublic(other)
                    && !Hierarchy.isSubtype(other, service)
                    && compilation.editablePath(other).isPresent())
        .flatMap(other -> other.getEnclosedElements().stream())
        .anyMatch(
            member ->
                member instanceof ExecutableElement method
                    && Declarations.isPublic(method)
                    && method.getParameters().stream()
                        .anyMatch(
                            parameter ->
                                Hierarchy.mentions(
                                    parameter.asType(),
                                    part -> Hierarchy.classOf(part).equals(Optional.of(service)))));
  }
}
