package dev.spindle.model;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/**
 * Why a declaration cannot be honoured. The generator writes code that fails with it, and the named
 * check reports it with a fix.
 *
 * @param check the name of the check that reports it
 * @param site the annotated element
 * @param attribute the annotation's attribute at fault, or "" for none in particular
 * @param culprits the declarations that the cause speaks of
 * @param message the cause in words, without a full stop
 */
public record Flaw(
    String check,
    Cause cause,
    Element site,
    String attribute,
    List<? extends Element> culprits,
    String message) {

  public static final String BATCH_METHOD = "UniqueBatchMethod";
  public static final String BATCH_TYPE = "ServiceBatchType";
  public static final String FILTER_METHOD = "ServiceFilterMethod";
  public static final String HOOK_TYPE = "ServiceHookType";
  public static final String ID_METHOD = "ServiceIdMethod";
  public static final String ID_PATTERN = "ServiceIdPattern";
  public static final String LOADER_NAME = "ServiceLoaderName";
  public static final String PROVIDER_AMBIGUOUS = "ServiceProviderAmbiguous";
  public static final String PROVIDER_INSTANTIATION = "ServiceProviderInstantiation";
  public static final String PROVIDER_TYPE = "ServiceProviderType";
  public static final String PROVIDER_UNREGISTERED = "ServiceProviderUnregistered";
  public static final String SORTER_METHOD = "ServiceSorterMethod";

  /** The kind of flaw, from which a check chooses its fix. */
  public enum Cause {
    /** The culprits must be public. */
    NOT_PUBLIC,
    /** The culprits must be static. */
    NOT_STATIC,
    /** The culprit must not be static. */
    STATIC,
    /** The culprit must not be abstract. */
    ABSTRACT,
    /** The culprit must not declare checked exceptions. */
    THROWS,
    /** The culprit lacks a constructor or method. */
    MISSING_MEMBER,
    /** One was expected, and the culprits compete. */
    SEVERAL,
    WRONG_TYPE,
    BAD_NAME,
    /** No class can be generated under the name. */
    NAME_TAKEN,
    OTHER
  }

  /** Collects the flaws of one annotated element, or of one attribute, for one check. */
  record Sink(String check, Element site, String attribute, List<Flaw> flaws) {
    void add(Cause cause, String message) {
      add(cause, List.of(), message);
    }

    void add(Cause cause, List<? extends Element> culprits, String message) {
      flaws.add(new Flaw(check, cause, site, attribute, culprits, message));
    }

    boolean requireOrdinaryFile(Element element, Elements elements, String role) {
      if (Declarations.isInCompactFile(element, elements)) {
        add(
            Cause.OTHER,
            "The %s %s is in a compact source file, so generated code cannot name it until it has a file of its own"
                .formatted(role, Declarations.describe(element)));
        return false;
      }
      return true;
    }

    /** Adds a flaw unless code in the package can name the element. */
    boolean requireVisible(Element element, String packageName, String role) {
      String name = Declarations.describe(element);
      if (Declarations.isLocal(element)) {
        add(Cause.OTHER, "The %s %s is local, so no other code can name it".formatted(role, name));
        return false;
      }
      List<Element> hidden = Declarations.hiddenFrom(packageName, element);
      if (!hidden.isEmpty()) {
        add(
            Cause.NOT_PUBLIC,
            hidden,
            "The %s %s is out of reach of generated code in %s, because %s is not public"
                .formatted(
                    role,
                    name,
                    packageName.isEmpty() ? "the default package" : "package " + packageName,
                    Declarations.describe(hidden.get(0))));
      }
      return hidden.isEmpty();
    }
  }

  /** The generator's wording, where a check is to report it. */
  public String asNote() {
    return "Spindle cannot honour this declaration (see the %s check): %s"
        .formatted(check, message);
  }
}
