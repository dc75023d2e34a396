package dev.spindle.model;

import dev.spindle.Mutability;
import dev.spindle.Quantifier;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * A service and the rules of its loader. Where there are flaws, the parts at fault are absent.
 *
 * @param hasBuilder never for a singleton
 * @param generatedBatch the interface that {@code batch = true} asks for
 * @param hasIdMethod whether any method is marked as the id, valid or not
 * @param idPattern the expression as written, or "" for none
 * @param filters in the order in which they apply
 * @param sorters in the order in which they apply
 * @param unresolved whether it needs a type or constant that does not exist, or not yet
 */
public record Definition(
    TypeElement service,
    AnnotationUse annotation,
    GeneratedName loader,
    Quantifier quantifier,
    Mutability mutability,
    boolean singleton,
    boolean hasBuilder,
    Optional<Hook> fallback,
    Optional<Hook> preprocessor,
    Optional<Hook> wrapper,
    Optional<Hook> backend,
    Optional<Hook> cleaner,
    Optional<Batch> batch,
    Optional<GeneratedName> generatedBatch,
    boolean hasIdMethod,
    Optional<Id> id,
    String idPattern,
    List<Filter> filters,
    List<Sorter> sorters,
    List<Flaw> flaws,
    boolean unresolved) {

  /** The attributes that name a class for the loader to use. */
  public static final List<String> CLASS_ATTRIBUTES =
      List.of("fallback", "preprocessor", "wrapper", "backend", "cleaner", "batchType");

  public boolean isMutable() {
    return mutability != Mutability.NONE;
  }

  public boolean hasBatches() {
    return batch.isPresent() || generatedBatch.isPresent();
  }

  /** The classes that the generator writes for this definition. */
  public List<GeneratedName> generatedNames() {
    return generatedBatch.isPresent() ? List.of(loader, generatedBatch.get()) : List.of(loader);
  }

  /** A user's class that the loader calls, and the constructor, method or field that yields it. */
  public record Hook(TypeElement type, Element maker) {}

  /** A declared batch type and its batch method. */
  public record Batch(TypeElement type, ExecutableElement method, Shape shape) {
    /** How the batch method returns providers. */
    public enum Shape {
      STREAM,
      ITERABLE,
      ITERATOR,
      ARRAY
    }
  }

  /**
   * The id method.
   *
   * @param toText the method that turns its result into a string, or "" if it is one
   * @param format that method, if the annotation names it
   */
  public record Id(ExecutableElement method, String toText, Optional<ExecutableElement> format) {}

  public record Filter(ExecutableElement method, boolean negate) {}

  public record Sorter(ExecutableElement method, boolean reverse) {}

  /** Whether it needs a provider, and says nothing of the case that there is none. */
  public boolean lacksFallback() {
    return quantifier() == Quantifier.SINGLE
        && annotation().type("fallback").isEmpty()
        && !annotation().flag("noFallback");
  }
}
