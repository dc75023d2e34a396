package dev.spindle.audit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleUnusableTest extends WorkshopTest {
  private static final String UNUSABLE = "error ModuleUnusable";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Object all = ServiceLoader.load(Codec.class);",
        "Object all(boolean b) { Class<?> type = Codec.class; return ServiceLoader.load(type, b ? null : getClass().getClassLoader()); }",
        "Object all = ServiceLoader.load(ModuleLayer.boot(), Codec.class);",
        "java.util.function.Supplier<Object> all = () -> ServiceLoader.loadInstalled(Codec.class);",
        "static final Class<?> TYPE = Codec.class; Object all = ServiceLoader.load(TYPE);",
        "Object all = first(1L, Codec.class); static Object first(long n, Class<?> t) { return In.second(t); } static class In { static Object second(Class<?> t) { return ServiceLoader.load(t); } }",
        "Object all = new In(Codec.class); static class In { final Class<?> t; In(Class<?> t) { this.t = Objects.requireNonNull(t); } Object all() { return ServiceLoader.load(t); } }"
      })
  void aLoadWithoutUses(String members) {
    String loads = "public class Loads { " + members + " }";
    shop.check(shop.compile("app", "module app {}", CODEC, loads))
        .assertFindings(UNUSABLE)
        .assertSays("Add \"uses app.Codec;\"", "(on the module path)");
    shop.check(shop.compile("app", "module app { uses app.Codec; }", CODEC, loads)).assertClean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Object all() { getClass().getModule().addUses(Codec.class); return ServiceLoader.load(Codec.class); }",
        "Object all = load(Codec.class); static Object load(Class<?> t) { Loads.class.getModule().addUses(t); return ServiceLoader.load(t); }",
        "Object all() throws Exception { Module.class.getMethod(\"addUses\", Class.class); return ServiceLoader.load(Codec.class); }",
        "Object all(Class<?> t) { System.out.println(Codec.class); return ServiceLoader.load(t); }"
      })
  void aLoadThatNeedsNoUses(String members) {
    shop.check(
            shop.compile("app", "module app {}", CODEC, "public class Loads { " + members + " }"))
        .assertClean();
  }

  @Test
  void aDependencysMissingUsesCountsOnlyWhereItsModuleIsResolved() {
    shop.jar(
        "lib.jar",
        shop.compile(
            "lib",
            "module lib {}",
            CODEC,
            "class Loads { Object all = ServiceLoader.load(Codec.class); }"));
    shop.jar("app.jar", shop.compile("app", "module app { requires lib; }", CODEC))
        .jar("other.jar", shop.compile("other", "module other {}", CODEC));

    shop.run("check --module-path app.jar lib.jar").assertFindings("warning ModuleUnusable");
    shop.run("check app.jar lib.jar").assertClean();
    shop.run("check --module-path other.jar lib.jar").assertClean();
  }

  @Test
  void theServiceOfAnOptionalModule() {
    shop.jar(
        "opt.jar", shop.compile("opt", "module opt { exports opt; }", "public interface Hook {}"));
    shop.jar(
        "app.jar",
        shop.compile("app", "module app { requires static opt; uses opt.Hook; }", CODEC));

    shop.run("check --release 17 app.jar")
        .assertFindings(UNUSABLE)
        .assertSays("optional", "will not start");
    shop.run("check --release 17 --module-path app.jar opt.jar")
        .assertFindings("warning ModuleUnusable")
        .assertSays("--add-modules");
    shop.run("check --release 25 app.jar").assertClean();
  }

  @Test
  void aServiceThatIsNotExportedOrNotThere() {
    shop.compile("api", "module api { exports api; }", "public interface Hook {}");
    shop.jar("app.jar", shop.compile("app", "module app { requires api; uses api.Hook; }", CODEC));
    shop.jar("api.jar", shop.compile("api", "module api {}", "public interface Hook {}"));

    shop.run("check --module-path app.jar api.jar")
        .assertFindings(UNUSABLE)
        .assertSays("export api");
    shop.run("check --module-path app.jar").assertFindings(UNUSABLE).assertSays("Add api");
    shop.run("check app.jar").assertClean();
  }

  @Test
  void aServiceThatIsReadThroughAnAggregator() {
    shop.jar(
            "app.jar",
            shop.compile("app", "module app { requires java.se; uses java.sql.Driver; }", CODEC))
        .run("check --module-path app.jar")
        .assertClean();
  }

  @Test
  void anAutomaticModuleThatListsAnotherJarsClass() {
    Zip app = app().service("app.Codec", "app.Gzip", "lib.Zstd");
    shop.jar("app.jar", app).jar("lib.jar", lib().without("META-INF"));

    shop.run("check app.jar lib.jar").assertClean();
    shop.run("check --module-path app.jar lib.jar")
        .assertFindings(UNUSABLE)
        .assertSays("which is in lib.jar");
    shop.jar("app.jar", app.manifest("Automatic-Module-Name: app"))
        .run("check app.jar lib.jar")
        .assertFindings(UNUSABLE);
  }

  @Test
  void aDescriptorThatAMergeLeftOverIsNotTheUsers() {
    Zip lib = shop.compile("lib", "module lib { exports lib; }", "public class Tool {}");
    Zip app = app();
    shop.jar("app.jar", app).jar("lib.jar", lib).jar("all.jar", Zip.merged(app, lib));

    shop.run("check --built-from app.jar:lib.jar all.jar").assertClean();
    shop.jar("all.jar", Zip.merged(app, lib).manifest("Main-Class: app.Loads"))
        .run("check all.jar")
        .assertClean();
    assertThat(shop.run("check --module-path all.jar").findings()).contains(UNUSABLE);
  }

  @Test
  void aHelperInAnotherModuleNeedsTheDirectiveThere() {
    String helper =
        "public class Spi { public static Object load(Class<?> t) { %s return ServiceLoader.load(t); } }";
    shop.jar("lib.jar", shop.compile("lib", "module lib { exports lib; }", helper.formatted("")));
    shop.jar(
        "app.jar",
        shop.compile(
            "app",
            "module app { requires lib; exports app; uses app.Codec; }",
            CODEC,
            "class Loads { Object all = lib.Spi.load(Codec.class); }"));
    shop.run("check --module-path app.jar lib.jar")
        .assertFindings("warning ModuleUnusable")
        .assertSays("through lib.Spi, whose module lib");
    shop.jar(
        "lib.jar",
        shop.compile(
            "lib",
            "module lib { exports lib; }",
            helper.formatted("Spi.class.getModule().addUses(t);")));
    shop.run("check --module-path app.jar lib.jar").assertClean();
  }
}
