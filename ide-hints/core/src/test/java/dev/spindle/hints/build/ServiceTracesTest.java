package dev.spindle.hints.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceTracesTest {
  @TempDir Path folder;

  private ServiceTraces tracesOf(String source) throws IOException {
    return ServiceTraces.in(List.of(Files.writeString(folder.resolve("A.java"), source)), UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import dev.spindle.*;",
        "import static dev.spindle.Quantifier.MULTIPLE;",
        "@dev . /* odd */ spindle\n.ServiceProvider class A {}",
        "module m { requires static dev.spindle; }",
        "import dev.spindle.{ServiceProvider, ServiceId}",
        "class A { char c = '\"'; String s = \"/*\\\"\"; @dev.spindle.ServiceProvider static A a; /**/ }"
      })
  void annotations(String source) throws IOException {
    assertThat(tracesOf(source).annotations()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Lathe { int spindle; }",
        "// import dev.spindle.*;",
        "/** See {@link dev.spindle.ServiceProvider}. */ class A {}",
        "class A { String s = \"dev.spindle.ServiceProvider\"; }",
        "class A { String s = \"\"\"\n \" import dev.spindle.*; \"\"\"; }",
        "package dev.spindle.examples; import org.dev.spindle.Lathe;"
      })
  void lookAlikes(String source) throws IOException {
    assertThat(tracesOf(source)).isEqualTo(new ServiceTraces(List.of(), false));
  }

  @Test
  void aLongCommentOrLiteral() throws IOException {
    assertThat(
            tracesOf(
                    "/*%s*/ String s = \"%1$s\"; dev.spindle.Quantifier q;"
                        .formatted("a\\n*".repeat(100_000)))
                .annotations())
        .isTrue();
  }
}
