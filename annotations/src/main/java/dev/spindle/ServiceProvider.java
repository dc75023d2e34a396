package dev.spindle;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Registers a provider in {@code META-INF/services}, where {@link java.util.ServiceLoader} finds
 * it.
 *
 * <pre>
 * &#64;ServiceProvider
 * public final class Sha256 implements HashAlgorithm { ... }
 * </pre>
 *
 * <p>The service can be any interface or class, such as {@code java.sql.Driver}; it needs no {@link
 * ServiceDefinition}. Repeat the annotation to provide several services. In a named module the
 * provider also needs a {@code provides} directive, which the {@code ModulePathMismatch} check
 * writes.
 *
 * <p>These can be providers:
 *
 * <ul>
 *   <li>a public class with a public no-argument constructor;
 *   <li>a class with a {@code public static provider()} method, which then makes the instance;
 *   <li>an enum, where each constant is one provider;
 *   <li>a static field, or a static method without parameters, that is not private.
 * </ul>
 *
 * <p>The class path can only call a constructor, so all but the first are registered through a
 * generated class that forwards each call. It is named {@code <Class>_<member>_<Service>Provider}.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
@Repeatable(ServiceProvider.List.class)
public @interface ServiceProvider {

  /**
   * The service that is provided.
   *
   * <p>A class can leave it out when it has exactly one direct supertype besides {@code Object},
   * {@code Enum} and {@code Record}. A field or method can when its declared type is the service,
   * or such a class.
   *
   * @return the service, or {@code Void.class} to infer it
   */
  Class<?> value() default Void.class;

  /**
   * The provider's place in this jar's service file. Lower comes first, and ties go by class name.
   *
   * <p>{@code ServiceLoader} reads jars in class path order whatever their positions, while
   * NetBeans Lookup honours positions across jars. To order all providers under any backend, use
   * {@link ServiceSorter}.
   *
   * @return the position; the default comes last
   */
  int position() default Integer.MAX_VALUE;

  /** Holds repeated {@link ServiceProvider} annotations. */
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
  @interface List {

    /**
     * The repeated annotations.
     *
     * @return one annotation for each service
     */
    ServiceProvider[] value();
  }
}
