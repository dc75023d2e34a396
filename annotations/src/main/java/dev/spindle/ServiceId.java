package dev.spindle;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the method that names a provider, and gives the loader {@code loadById}.
 *
 * <pre>
 * &#64;ServiceDefinition(quantifier = Quantifier.MULTIPLE)
 * public interface HashAlgorithm {
 *   &#64;ServiceId(pattern = ServiceId.SCREAMING_KEBAB_CASE)
 *   String name();
 * }
 *
 * Optional&lt;HashAlgorithm&gt; sha = HashAlgorithmLoader.loadById("SHA-256");
 * </pre>
 *
 * <p>A {@link ServiceDefinition} declares at most one such instance method. It takes no arguments,
 * throws no checked exception and never returns null. The id is the {@code String} that it returns,
 * or else the name of an enum constant or {@code Charset}, the text of a {@code UUID} or {@code
 * URI}, or the language tag of a {@code Locale}. Any other type needs a {@link
 * #formatMethodName()}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface ServiceId {

  /** Ids such as {@code twowords} and {@code sha256}. */
  String FLAT_CASE = "^[a-z0-9]++$";

  /** Ids such as {@code TWOWORDS} and {@code SHA256}. */
  String UPPER_FLAT_CASE = "^[A-Z0-9]++$";

  /** Ids such as {@code twoWords} and {@code sha256}, but not {@code md5} or {@code readIO}. */
  String CAMEL_CASE = "^[a-z]++(?:[A-Z0-9][A-Z]*+[a-z0-9][A-Za-z0-9]*+)?$";

  /** Ids such as {@code TwoWords} and {@code Sha256}, but not {@code IOStream}. */
  String PASCAL_CASE = "^[A-Z][a-z0-9][A-Za-z0-9]*+$";

  /** Ids such as {@code two_words} and {@code sha_256}. */
  String SNAKE_CASE = "^[a-z0-9]++(?:_[a-z0-9]++)*+$";

  /** Ids such as {@code TWO_WORDS} and {@code SHA_256}. */
  String SCREAMING_SNAKE_CASE = "^[A-Z0-9]++(?:_[A-Z0-9]++)*+$";

  /** Ids such as {@code Two_Words}. Each word starts with a capital letter. */
  String CAMEL_SNAKE_CASE = "^[A-Z][a-z0-9]++(?:_[A-Z]++[a-z0-9]*+)*+$";

  /** Ids such as {@code two-words} and {@code sha-256}. */
  String KEBAB_CASE = "^[a-z0-9]++(?:-[a-z0-9]++)*+$";

  /** Ids such as {@code TWO-WORDS} and {@code SHA-256}. */
  String SCREAMING_KEBAB_CASE = "^[A-Z0-9]++(?:-[A-Z0-9]++)*+$";

  /** Ids such as {@code Two-Words}. Each word starts with a capital letter. */
  String TRAIN_CASE = "^[A-Z][a-z0-9]++(?:-[A-Z]++[a-z0-9]*+)*+$";

  /**
   * A {@linkplain java.util.regex.Pattern regular expression} that the whole id must match.
   *
   * <p>The loader drops the providers whose id does not, and exposes the expression as {@code
   * ID_PATTERN}. Where an id is a constant, the {@code ServiceIdPattern} check finds the mismatch
   * at compile time.
   *
   * @return the expression, such as a constant of this annotation, or "" to accept every id
   */
  String pattern() default "";

  /**
   * The method that turns an id of any type into text, such as {@code "toString"}.
   *
   * <p>It is a public instance method of the id's type, takes no arguments, throws no checked
   * exception and returns a {@code String} or another {@code CharSequence}.
   *
   * @return its name, or "" for a type whose text is known
   */
  String formatMethodName() default "";
}
