package dev.spindle;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that the loader asks before it accepts a provider.
 *
 * <pre>
 * &#64;ServiceDefinition
 * public interface Clipboard {
 *   &#64;ServiceFilter
 *   boolean isAvailable();
 * }
 * </pre>
 *
 * <p>The method is an instance method declared in a {@link ServiceDefinition}. It takes no
 * arguments, throws no checked exception and returns {@code boolean}. A provider must pass every
 * filter, and is not asked the later ones once it fails one.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface ServiceFilter {

  /**
   * Whether to accept the providers that answer {@code false}, as for {@code isDisabled()}.
   *
   * @return {@code true} to invert the answer
   */
  boolean negate() default false;

  /**
   * When this filter is asked. Lower comes first, and ties go by order of declaration.
   *
   * @return the position; the default comes last
   */
  int position() default Integer.MAX_VALUE;
}
