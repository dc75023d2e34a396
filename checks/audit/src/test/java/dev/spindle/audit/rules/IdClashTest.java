package dev.spindle.audit.rules;

import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.WorkshopTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdClashTest extends WorkshopTest {

  private Outcome against(String source) {
    shop.jar(
        "app.jar",
        shop.generate(
            "app",
            "@ServiceDefinition(quantifier = Quantifier.MULTIPLE) public interface Codec { @ServiceId String name(); }",
            "public class Named implements Codec { private final String id; public Named(long n, String id) { this.id = id; } public String name() { return id; } }",
            "@ServiceProvider public class Gzip implements Codec { public String name() { return \"GZIP\"; } }"));
    return shop.jar("lib.jar", shop.generate("lib", "import app.*; " + source))
        .run("check app.jar lib.jar");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@ServiceProvider(Codec.class) public class Rival extends Named { public Rival() { super(1L, \"GZIP\"); } }",
        "@ServiceProvider(Codec.class) public class Rival extends Gzip {}",
        "@ServiceProvider public enum Rival implements Codec { ZSTD, GZIP }",
        "public class Rival { @ServiceProvider static final Codec ONE = new Named(1L, \"GZIP\"); }",
        "public class Rival { @ServiceProvider static Codec one() { return new Named(1L, \"GZIP\"); } }",
        "@ServiceProvider(Codec.class) public class Rival implements Base {} interface Base extends Codec { default String name() { return \"GZIP\"; } }"
      })
  void aConstantIdInAnyForm(String source) {
    against(source).assertFindings("warning IdClash").assertSays("\"GZIP\"");
    against(
            source
                .replace("GZIP", "OTHER")
                .replace("Gzip {}", "Gzip { public String name() { return \"OTHER\"; } }"))
        .assertClean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public String name() { return Boolean.getBoolean(\"x\") ? \"GZIP\" : \"B\"; }",
        "public String name() { return \"GZIP\".toLowerCase(); }",
        "String id = \"GZIP\"; public Rival() { if (hashCode() != 0) { id = \"B\"; } } public String name() { return id; }",
        "public String name() { return name(); }"
      })
  void anIdThatIsNotSurelyTheSame(String members) {
    against("@ServiceProvider public class Rival implements Codec { " + members + " }")
        .assertClean();
  }

  @Test
  void enumIds() {
    shop.jar(
        "app.jar",
        shop.generate(
            "app",
            "public enum Kind { A, B }",
            "@ServiceDefinition(quantifier = Quantifier.MULTIPLE) public interface Codec { @ServiceId Kind kind(); }",
            "@ServiceProvider public class Gzip implements Codec { public Kind kind() { return Kind.B; } }"));
    String rival =
        "@ServiceProvider public class Rival implements app.Codec { public app.Kind kind() { return app.Kind.B; } }";
    shop.jar("lib.jar", shop.generate("lib", rival))
        .run("check app.jar lib.jar")
        .assertFindings("warning IdClash")
        .assertSays("\"B\"");
    shop.jar("lib.jar", shop.generate("lib", rival.replace("Kind.B", "Kind.A")))
        .run("check app.jar lib.jar")
        .assertClean();
  }
}
