package dev.spindle.audit.rules;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoProviderTest extends WorkshopTest {
  private static final String NONE = "error NoProvider";

  private Zip store(String attributes, String... more) {
    List<String> sources = new ArrayList<>(List.of(more));
    sources.add(
        "@ServiceDefinition(quantifier = Quantifier.SINGLE%s) public interface Store {}"
            .formatted(attributes));
    return shop.generate("app", sources.toArray(String[]::new));
  }

  @Test
  void onlyAnApplicationNeedsOne() {
    Zip library = store("", "public class Tool { public static void main(String[] args) {} }");
    shop.check(library).assertClean();
    shop.run("check --application app.jar").assertFindings(NONE);
    shop.check(library.manifest("Main-Class: app.Tool")).assertFindings(NONE);
    shop.run("check --library app.jar").assertClean();
  }

  @Test
  void itIsTheApplicationsFaultWhoeverDefinesTheService() {
    shop.jar("api.jar", store(""))
        .jar(
            "main.jar",
            shop.compile(
                "main",
                "public class Main { public static void main(String[] a) { app.StoreLoader.load(); } }"));
    shop.run("check main.jar api.jar").assertFindings(NONE);
  }

  @Test
  void aBrokenProviderIsNone() {
    shop.check(store("").manifest("Main-Class: x").service("app.Store", "app.Gone"))
        .assertFindings(NONE, "error ProviderMissing");
  }

  @Test
  void otherSourcesOfAProvider() {
    String batch = "public interface Batch { List<Store> all(); }";
    for (Zip app :
        List.of(
            store(", fallback = Disk.class", "public class Disk implements Store {}"),
            store(", singleton = true, mutability = Mutability.CONCURRENT"),
            store(
                ", backend = Found.class",
                "public class Found implements java.util.function.Function<Class, Iterable> { public Iterable apply(Class c) { return null; } }"),
            store(
                ", batchType = Batch.class",
                batch,
                "@ServiceProvider public class Many implements Batch { public List<Store> all() { return null; } }"))) {
      shop.check(app.manifest("Main-Class: x")).assertClean();
    }
    shop.check(store(", batchType = Batch.class", batch).manifest("Main-Class: x"))
        .assertFindings(NONE);
  }
}
