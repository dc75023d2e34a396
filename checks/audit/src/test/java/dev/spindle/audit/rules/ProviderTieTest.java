package dev.spindle.audit.rules;

import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProviderTieTest extends WorkshopTest {
  private static final String TIE = "warning ProviderTie";

  private Outcome withRivals(String... sources) {
    List<String> all = new ArrayList<>(List.of(sources));
    all.add(GZIP);
    return shop.jar(
            "app.jar",
            shop.generate("app", all.toArray(String[]::new)).service("app.Codec", "app.Gzip"))
        .jar("lib.jar", lib())
        .run("check app.jar lib.jar");
  }

  private Outcome loadedBy(String statements) {
    return withRivals(
        CODEC,
        "class Loads { Object get() { ServiceLoader<Codec> all = ServiceLoader.load(Codec.class); "
            + statements
            + " } }");
  }

  @Test
  void codeThatTakesTheFirst() {
    loadedBy("return all.findFirst();")
        .assertFindings(TIE)
        .assertSays("app.Gzip in app.jar, lib.Zstd in lib.jar");
    loadedBy("Iterator<Codec> it = all.iterator(); return it.hasNext() ? it.next() : null;")
        .assertFindings(TIE);
    loadedBy("return all.stream().map(ServiceLoader.Provider::get).findFirst();")
        .assertFindings(TIE);
  }

  @Test
  void codeThatChooses() {
    loadedBy("for (Codec one : all) { if (one.hashCode() > 0) { return one; } } return null;")
        .assertClean();
    loadedBy("return all.stream().filter(one -> one.hashCode() > 0).findFirst();").assertClean();
    loadedBy("return Optional.of(all).stream().findFirst();").assertClean();
  }

  @Test
  void definitions() {
    withRivals("@ServiceDefinition(quantifier = Quantifier.SINGLE) " + CODEC)
        .assertFindings(TIE)
        .assertSays("@ServiceSorter");
    withRivals("@ServiceDefinition(quantifier = Quantifier.MULTIPLE) " + CODEC).assertClean();
    withRivals(
            "@ServiceDefinition public interface Codec { @ServiceFilter default boolean fits() { return true; } }")
        .assertClean();
  }

  @Test
  void theProvidersOfOneJarAreInItsAuthorsOrderUnlessItIsMerged() {
    Zip app =
        shop.generate("app", "@ServiceDefinition " + CODEC, GZIP).service("app.Codec", "app.Gzip");
    Zip lib = lib();
    shop.jar("app.jar", app)
        .jar("lib.jar", lib)
        .jar("all.jar", Zip.merged(app, lib).service("app.Codec", "app.Gzip", "lib.Zstd"));

    shop.run("check all.jar").assertClean();
    shop.run("check --built-from app.jar:lib.jar all.jar").assertFindings(TIE);
    shop.jar("lib.jar", lib.service("app.Codec", "app.Gzip"))
        .run("check app.jar lib.jar")
        .assertClean();
  }

  @Test
  void twoBindingsOfSlf4j() {
    String service = "org.slf4j.spi.SLF4JServiceProvider";
    Zip api = shop.compile("org.slf4j.spi", "public interface SLF4JServiceProvider {}");
    Zip one =
        shop.compile("one", "public class Binding implements " + service + " {}")
            .service(service, "one.Binding");
    Zip two =
        shop.compile("two", "public class Binding implements " + service + " {}")
            .service(service, "two.Binding");
    shop.jar("api.jar", api).jar("one.jar", one).jar("two.jar", two);

    shop.run("check api.jar one.jar").assertClean();
    shop.run("check api.jar one.jar two.jar").assertFindings(TIE);
    shop.run("check api.jar one.jar two.jar --ignore ProviderTie:two.jar").assertClean();
    shop.check(Zip.merged(api, one, two).service(service, "one.Binding", "two.Binding"))
        .assertFindings(TIE);
  }
}
