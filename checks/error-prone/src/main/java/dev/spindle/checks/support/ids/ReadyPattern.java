package dev.spindle.checks.support.ids;

import dev.spindle.ServiceId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The patterns of {@link ServiceId}, and how to spell an id for each. */
public enum ReadyPattern {
  FLAT_CASE(ServiceId.FLAT_CASE, ""),
  UPPER_FLAT_CASE(ServiceId.UPPER_FLAT_CASE, ""),
  CAMEL_CASE(ServiceId.CAMEL_CASE, ""),
  PASCAL_CASE(ServiceId.PASCAL_CASE, ""),
  SNAKE_CASE(ServiceId.SNAKE_CASE, "_"),
  SCREAMING_SNAKE_CASE(ServiceId.SCREAMING_SNAKE_CASE, "_"),
  CAMEL_SNAKE_CASE(ServiceId.CAMEL_SNAKE_CASE, "_"),
  KEBAB_CASE(ServiceId.KEBAB_CASE, "-"),
  SCREAMING_KEBAB_CASE(ServiceId.SCREAMING_KEBAB_CASE, "-"),
  TRAIN_CASE(ServiceId.TRAIN_CASE, "-");

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=[a-z0-9])(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

  private final Pattern pattern;
  private final String separator;

  ReadyPattern(String regex, String separator) {
    this.pattern = Pattern.compile(regex);
    this.separator = separator;
  }

  /** A definition that was compiled with the first release has each range spelt out. */
  public static Optional<ReadyPattern> of(String written) {
    String regex =
        written
            .replace("abcdefghijklmnopqrstuvwxyz", "a-z")
            .replace("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "A-Z")
            .replace("0123456789", "0-9")
            .replaceAll("\\[([-_])]", "$1");
    return Arrays.stream(values())
        .filter(ready -> ready.pattern.pattern().equals(regex))
        .findFirst();
  }

  boolean matches(String id) {
    return pattern.matcher(id).matches();
  }

  /** The same words in this style, if the pattern accepts that. */
  public Optional<String> respell(String id) {
    List<String> words = BETWEEN_WORDS.splitAsStream(id).filter(word -> !word.isEmpty()).toList();
    String respelt =
        IntStream.range(0, words.size())
            .mapToObj(index -> spell(words.get(index), index))
            .collect(Collectors.joining(separator));
    // Where each word must start with a letter, a number joins the word before it.
    return Stream.of(respelt, respelt.replaceAll("[-_](?=\\d)", ""))
        .filter(this::matches)
        .findFirst();
  }

  private String spell(String word, int index) {
    String lower = word.toLowerCase(Locale.ROOT);
    String capitalised = lower.substring(0, 1).toUpperCase(Locale.ROOT) + lower.substring(1);
    return switch (this) {
      case FLAT_CASE, SNAKE_CASE, KEBAB_CASE -> lower;
      case UPPER_FLAT_CASE, SCREAMING_SNAKE_CASE, SCREAMING_KEBAB_CASE ->
          word.toUpperCase(Locale.ROOT);
      case PASCAL_CASE, CAMEL_SNAKE_CASE, TRAIN_CASE -> capitalised;
      case CAMEL_CASE -> index == 0 ? lower : capitalised;
    };
  }
}
