package dev.spindle.model;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * One {@code @ServiceProvider} annotation.
 *
 * @param element the annotated class, field or method
 * @param service absent if it was left out and cannot be inferred
 * @param providers one, or one for each constant of an enum; none without a service
 * @param unresolved whether it needs a type or constant that does not exist, or not yet
 */
public record Registration(
    Element element,
    AnnotationUse annotation,
    Optional<TypeElement> service,
    List<Provider> providers,
    List<Flaw> flaws,
    boolean unresolved) {}
