package dev.spindle.audit.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes a class away from under a provider, and holds the audit against what the JVM then does. */
class LinkingOracleTest extends WorkshopTest {
  private Zip others;

  @BeforeEach
  void compileWhatProvidersUse() {
    others =
        shop.compile(
                "q",
                "public class Base { public void run() {} }",
                "public interface Face { default void run() {} }",
                "public class Gone extends Base implements Face { public static int count; public static Gone make() { return null; } }",
                "public interface GoneFace { void run(); }",
                "public class GoneError extends RuntimeException {}",
                "public class Heir extends Gone implements GoneFace {}",
                "public class Eager { static final Object GONE = new Gone(); public static void touch() {} public static int field; }",
                "public class Lazy { public static void use() { new Gone(); } public void later() { new Gone(); } public static void take(GoneFace face) {} }",
                "public class Unverifiable { public static void touch() {} Base other() { return new Gone(); } }",
                "public interface WithDefault { Object GONE = new Gone(); default void use() {} }",
                "public interface WithConstant { Object GONE = new Gone(); }")
            .without("q/Gone");
  }

  static Stream<String> failing() {
    return """
        { public P() { new q.Gone(); } }
        { public P() { try { go(); } catch (Exception e) {} } void go() { new q.Gone(); } }
        { Object field = new q.Gone(); }
        { static { q.Gone.count++; } }
        { static final Class<?> TYPE = q.Gone.class; }
        { Object[] all = new q.Gone[0]; }
        { Object all = new q.Gone[1][1]; }
        { public P() { q.Gone.make(); } }
        { Object heir = new q.Heir(); }
        { public P() { start(); } private void start() { new q.Gone(); } }
        { public P() { start(); } protected void start() { new q.Gone(); } }
        { public P() { this(1); } P(int level) { new q.Gone(); } }
        { public P() { q.Lazy.use(); } }
        { public P() { new q.Lazy().later(); } }
        { public P() { q.Eager.touch(); } }
        { int field = q.Eager.field; }
        { public P() { q.Unverifiable.touch(); } }
        { public P() { if (Math.random() < 0.5) new q.Gone(); else q.Gone.make(); } }
        { public P() { try { new q.Gone(); } catch (Exception e) {} } }
        { public P() { try { new q.Gone(); } finally { System.out.flush(); } } }
        { public P() { try { new q.Gone(); } catch (LinkageError e) { throw new IllegalStateException(e); } } }
        { q.GoneFace face = () -> {}; }
        { java.util.function.Supplier<Object> maker = q.Gone::new; }
        , q.WithDefault {}
        { q.Base never() { return new q.Gone(); } }
        { q.Base never(q.Heir heir) { return heir; } }
        { void never(q.Gone gone) { q.Base base = new q.Base(); if (gone != null) base = gone; base.run(); } }
        { void never(q.Gone gone) { use(gone); } void use(q.Base base) {} }
        { q.Base base; void never(q.Gone gone) { base = gone; } }
        { q.Base[] never(q.Gone[] all) { return all; } }
        { void never(Own own) { q.Lazy.take((q.GoneFace) own); } interface Own {} q.GoneFace face(q.Heir heir) { return heir; } }
        { void never() { try { System.out.flush(); } catch (q.GoneError e) {} } }
        { void never() { throw new q.GoneError(); } }
        """
        .lines();
  }

  static Stream<String> sound() {
    return """
        { Object never() { return new q.Gone(); } }
        { q.Gone field; q.Gone never(q.Gone gone) { return gone; } }
        { q.Face never() { return new q.Gone(); } }
        { q.Base never() { return (q.Base) (Object) new q.Gone(); } }
        { public P() { if (Boolean.getBoolean("gone")) new q.Gone(); } }
        { public P() { for (String one : List.<String>of()) new q.Gone(); } }
        { public P() { try { new q.Gone(); } catch (NoClassDefFoundError e) {} } }
        { public P() { try { q.Eager.touch(); } catch (Throwable e) {} } }
        { public P() { try { Class.forName("q.Gone"); new q.Gone(); } catch (ClassNotFoundException e) {} } }
        { Runnable later = () -> new q.Gone(); }
        { public P() { try { go(); } catch (ClassNotFoundException e) {} } void go() throws ClassNotFoundException { Class.forName("q.Gone"); new q.Gone(); } }
        { public P() { try { go(); } catch (IllegalStateException e) {} } void go() { try { new q.Gone(); } catch (LinkageError e) { throw new IllegalStateException(); } } }
        { Object nothing; boolean gone = nothing instanceof q.Gone; }
        { Object lazy = new q.Lazy(); Class<?> eager = q.Eager.class; Object[] none = new q.Eager[0]; }
        { public P() { q.Lazy.take(null); } }
        { static class Holder { static Object gone = new q.Gone(); } Object get() { return Holder.gone; } }
        { static class Sub extends q.Lazy { public void later() {} } public P() { q.Lazy lazy = new Sub(); lazy.later(); } }
        , q.WithConstant {}
        """
        .lines();
  }

  private Outcome check(String body) {
    Zip provider =
        shop.compile("app", CODEC, LOADS, "public class P implements Codec " + body)
            .service("app.Codec", "app.P");
    return shop.jar("app.jar", provider).jar("q.jar", others).run("check app.jar q.jar");
  }

  @ParameterizedTest
  @MethodSource("failing")
  void theJvmCannotMakeIt(String body) {
    Outcome outcome = check(body);

    assertThat(shop.failureOfLoading("app.jar", "q.jar")).isPresent();
    outcome
        .assertFindings("error ProviderUnusable")
        .assertSays("app.P cannot be made", "needs q.Gone");
  }

  @ParameterizedTest
  @MethodSource("sound")
  void theJvmMakesIt(String body) {
    Outcome outcome = check(body);

    assertThat(shop.failureOfLoading("app.jar", "q.jar")).isEmpty();
    outcome.assertClean();
  }

  @Test
  void aDependencysProviderIsAWarningAndALoneLibraryIsNotJudged() {
    Zip app = app();
    Zip lib =
        shop.compile(
                "lib", "public class Zstd implements app.Codec { Object gone = new q.Gone(); }")
            .service("app.Codec", "lib.Zstd");

    shop.jar("app.jar", app)
        .jar("lib.jar", lib)
        .run("check app.jar lib.jar")
        .assertFindings("warning ProviderUnusable");
    shop.check(Zip.merged(lib, app)).assertFindings("error ProviderUnusable");
    shop.check(Zip.merged(lib, app).put("META-INF/maven/g/a/pom.xml", ""))
        .assertClean()
        .assertSays("cannot be judged");
  }
}
