package dev.spindle;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method whose result orders the providers, lowest first.
 *
 * <pre>
 * &#64;ServiceDefinition(quantifier = Quantifier.MULTIPLE)
 * public interface SearchEngine {
 *   &#64;ServiceSorter(reverse = true)
 *   int quality();
 * }
 * </pre>
 *
 * <p>The method is an instance method declared in a {@link ServiceDefinition}. It takes no
 * arguments, throws no checked exception and returns {@code int}, {@code long}, {@code double} or a
 * {@link Comparable} that is not null. The sort is stable: providers with equal keys stay in the
 * order in which they were found. A loader with a sorter has to instantiate every provider, even if
 * it returns one.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface ServiceSorter {

  /**
   * Whether the highest key comes first.
   *
   * @return {@code true} for descending order
   */
  boolean reverse() default false;

  /**
   * This key's rank among the service's sorters. The lowest decides, and each later one breaks the
   * ties that are left. Equal positions go by order of declaration.
   *
   * @return the position; the default comes last
   */
  int position() default Integer.MAX_VALUE;
}
