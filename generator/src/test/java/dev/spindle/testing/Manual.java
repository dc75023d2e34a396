package dev.spindle.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** The documents, for the tests in {@code examples} that do what those say. */
public final class Manual {
  public static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();

  private Manual() {}

  /** The first block of a language in a document, after a given text. */
  public static String codeBlock(String document, String after, String language) {
    String text = new Project(CHECKOUT).read(document);
    assertThat(text).contains(after);
    int start = text.indexOf("```" + language + "\n", text.indexOf(after)) + language.length() + 4;
    return text.substring(start, text.indexOf("```", start));
  }
}
