package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ServiceConfigurationError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdFormatTest {
  @TempDir Path folder;

  private Project with(String type, String format, String value) {
    return new Project(folder)
        .declare(
            "public record Key(String text) implements Supplier<String> { public String get() { return text; } public StringBuilder loud() { return new StringBuilder(text).append('!'); } public String risky() throws Exception { return text; } String hidden() { return text; } public int size() { return 0; } }",
            "public enum Level { LOW; public String lower() { return \"low\"; } }",
            "@ServiceDefinition(quantifier = Quantifier.MULTIPLE) public interface Foo { @ServiceId(formatMethodName = \"%s\", pattern = \".{1,4}\") %s id(); }"
                .formatted(format, type),
            "@ServiceProvider public record A() implements Foo { public %s id() { return %s; } }"
                .formatted(type, value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Key | text | new Key(\"a\") | a",
        "Key | loud | new Key(\"a\") | a!",
        "Supplier<String> | get | new Key(\"a\") | a",
        "Runnable | toString | new Runnable() { public void run() {} public String toString() { return \"run\"; } } | run",
        "int | toString | 42 | 42",
        "Level | lower | Level.LOW | low",
        "String | strip | \"   a   \" | a"
      })
  void turnsAnIdOfAnyTypeIntoText(String type, String format, String value, String text) {
    Project project = with(type, format, value);
    project.compile("-Xlint:all", "-Werror").assertClean();
    assertThat(
            project.run(
                "return FooLoader.loadById(\"%s\") + \" \" + new FooLoader().getById(\"%1$s\");"
                    .formatted(text)))
        .isEqualTo("Optional[A[]] Optional[A[]]");
  }

  @ParameterizedTest
  @CsvSource({
    "textt, but \"text\" is",
    "hidden, no public instance method",
    "size, returns text",
    "risky, throws a checked exception"
  })
  void aMethodThatCannotBeCalledIsNamed(String format, String cause) {
    with("Key", format, "null").compile().assertFailed().assertSays("[ServiceIdMethod]", cause);
  }

  @Test
  void noTextMakesABrokenProvider() {
    Project project = with("Key", "text", "new Key(null)");
    project.compile().assertClean();
    assertThatThrownBy(() -> project.run("return FooLoader.load();"))
        .isInstanceOf(ServiceConfigurationError.class)
        .hasMessageContainingAll("p.A", "text() returned null");
  }
}
