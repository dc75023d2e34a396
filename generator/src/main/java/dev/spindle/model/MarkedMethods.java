package dev.spindle.model;

import static dev.spindle.model.Declarations.describe;

import dev.spindle.model.Definition.Filter;
import dev.spindle.model.Definition.Sorter;
import dev.spindle.model.Flaw.Cause;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads the id, filter and sorter methods that a service declares. */
record MarkedMethods(TypeElement service, String loaderPackage, List<Flaw> flaws) {

  private enum Mark {
    ID(
        AnnotationUse.ID,
        Flaw.ID_METHOD,
        "id method",
        "String, an enum, UUID, URI, Charset or Locale, and has no formatMethodName",
        type -> toText(type).isPresent()),
    FILTER(
        AnnotationUse.FILTER,
        Flaw.FILTER_METHOD,
        "filter",
        "boolean",
        type -> type.getKind() == TypeKind.BOOLEAN),
    SORTER(
        AnnotationUse.SORTER,
        Flaw.SORTER_METHOD,
        "sorter",
        "int, long, double or a Comparable",
        MarkedMethods::isSortKey);

    final String annotation;
    final String check;
    final String role;
    final String expected;

    @SuppressWarnings("ImmutableEnumChecker") // The predicates hold no state.
    final Predicate<TypeMirror> returnable;

    Mark(
        String annotation,
        String check,
        String role,
        String expected,
        Predicate<TypeMirror> returnable) {
      this.annotation = annotation;
      this.check = check;
      this.role = role;
      this.expected = expected;
      this.returnable = returnable;
    }

    AnnotationUse on(ExecutableElement method) {
      return AnnotationUse.find(method, annotation).orElseThrow();
    }

    List<ExecutableElement> methodsIn(TypeElement type) {
      return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
          .filter(method -> AnnotationUse.find(method, annotation).isPresent())
          .sorted(Comparator.comparingInt(method -> on(method).position()))
          .toList();
    }
  }

  static List<ExecutableElement> allIn(TypeElement service) {
    return List.of(Mark.values()).stream()
        .flatMap(mark -> mark.methodsIn(service).stream())
        .toList();
  }

  boolean hasUnresolvedValue() {
    return List.of(Mark.values()).stream()
        .anyMatch(
            mark -> mark.methodsIn(service).stream().anyMatch(m -> mark.on(m).isUnresolved()));
  }

  boolean hasId() {
    return !Mark.ID.methodsIn(service).isEmpty();
  }

  Optional<Definition.Id> id(IdFormat formats) {
    List<ExecutableElement> marked = Mark.ID.methodsIn(service);
    List<ExecutableElement> valid = valid(Mark.ID);
    for (ExecutableElement extra : marked.stream().skip(1).toList()) {
      sink(Mark.ID, extra)
          .add(
              Cause.SEVERAL,
              marked,
              "%s has several id methods (%s), and can have one"
                  .formatted(describe(service), describe(marked)));
    }
    if (marked.size() != 1 || valid.size() != 1) {
      return Optional.empty();
    }
    ExecutableElement id = valid.get(0);
    String format = formatOf(id);
    return format.isEmpty()
        ? toText(id.getReturnType()).map(toText -> new Definition.Id(id, toText, Optional.empty()))
        : formats
            .find(id, format, sink(Mark.ID, id))
            .map(method -> new Definition.Id(id, format, Optional.of(method)));
  }

  private static String formatOf(ExecutableElement id) {
    return Mark.ID.on(id).string("formatMethodName");
  }

  String idPattern() {
    String first = "";
    for (ExecutableElement method : Mark.ID.methodsIn(service)) {
      String pattern = Mark.ID.on(method).string("pattern");
      try {
        Pattern.compile(pattern);
      } catch (PatternSyntaxException e) {
        new Flaw.Sink(Flaw.ID_PATTERN, method, "pattern", flaws)
            .add(
                Cause.OTHER,
                "The id pattern \"%s\" is not a regular expression (%s near index %d)"
                    .formatted(pattern, e.getDescription(), e.getIndex()));
      }
      first = first.isEmpty() ? pattern : first;
    }
    return first;
  }

  List<Filter> filters() {
    return valid(Mark.FILTER).stream()
        .map(method -> new Filter(method, Mark.FILTER.on(method).flag("negate")))
        .toList();
  }

  List<Sorter> sorters() {
    return valid(Mark.SORTER).stream()
        .map(method -> new Sorter(method, Mark.SORTER.on(method).flag("reverse")))
        .toList();
  }

  private List<ExecutableElement> valid(Mark mark) {
    return mark.methodsIn(service).stream().filter(method -> isValid(mark, method)).toList();
  }

  private boolean isValid(Mark mark, ExecutableElement method) {
    int flawsBefore = flaws.size();
    Flaw.Sink sink = sink(mark, method);
    List<ExecutableElement> culprit = List.of(method);
    String subject = "The %s %s ".formatted(mark.role, describe(method));
    if (!method.getParameters().isEmpty()) {
      sink.add(Cause.OTHER, subject + "has parameters, which a loader cannot supply");
    }
    if ((mark != Mark.ID || formatOf(method).isEmpty())
        && !mark.returnable.test(method.getReturnType())) {
      sink.add(
          Cause.WRONG_TYPE,
          subject
              + "returns %s, not %s"
                  .formatted(Hierarchy.nameOf(method.getReturnType()), mark.expected));
    }
    if (Declarations.isStatic(method)) {
      sink.add(Cause.STATIC, culprit, subject + "is static, and so the same for every provider");
    }
    if (Declarations.throwsChecked(method)) {
      sink.add(Cause.THROWS, culprit, subject + "throws a checked exception");
    }
    // A service that is out of reach is one flaw, not one for each of its methods.
    if (Declarations.isVisibleFrom(loaderPackage, service)) {
      sink.requireVisible(method, loaderPackage, mark.role);
    }
    return flaws.size() == flawsBefore;
  }

  private Flaw.Sink sink(Mark mark, ExecutableElement method) {
    return new Flaw.Sink(mark.check, method, "", flaws);
  }

  private static Optional<String> toText(TypeMirror type) {
    return switch (Hierarchy.nameOf(type)) {
      case "java.lang.String" -> Optional.of("");
      case "java.util.UUID", "java.net.URI" -> Optional.of("toString");
      case "java.nio.charset.Charset" -> Optional.of("name");
      case "java.util.Locale" -> Optional.of("toLanguageTag");
      default ->
          Hierarchy.isSubtype(type, "java.lang.Enum") ? Optional.of("name") : Optional.empty();
    };
  }

  private static boolean isSortKey(TypeMirror type) {
    return switch (type.getKind()) {
      case INT, LONG, DOUBLE -> true;
      default -> Hierarchy.isSubtype(type, "java.lang.Comparable");
    };
  }
}
