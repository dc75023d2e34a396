package dev.spindle.checks.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.spindle.checks.Checked;
import dev.spindle.checks.ModuleProject;
import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** ModuleMissingUses, where the service's class takes a detour. */
class HelperLoadsTest {
  private static final String CHECK = "ModuleMissingUses";
  private static final String ALL =
      "static Object all(Class<?> type) { return ServiceLoader.load(type); }";

  @TempDir Path folder;

  private Project with(String members, String call) {
    return ModuleProject.with(folder)
        .declare(
            "class Spi { " + members + " }", ModuleProject.mainPrinting("(" + call + ") != null"));
  }

  static Stream<Arguments> detours() {
    return Stream.of(
        arguments(ALL, "Spi.all(Foo.class)"),
        arguments(
            ALL
                + " static Object find(String why, Class<?> type) { Class<?> copy = Objects.requireNonNull(type); return why == null ? find(\"\", type) : all((Class<?>) copy); }",
            "Spi.find(null, Foo.class)"),
        arguments(
            "final Class<?> type; Spi(Class<?> type) { this.type = type; } Spi() { this(Foo.class); } Object get() { return ServiceLoader.load(type, null); }",
            "new Spi().get()"),
        arguments(
            "final Class<?> type; Spi(Class<?> type) { this.type = type; } Object get() { return ServiceLoader.load(type); }",
            "new Spi(Foo.class) {}.get()"),
        arguments(
            "static final Class<Foo> TYPE = Foo.class; static Object get() { return ServiceLoader.load(TYPE); }",
            "Spi.get()"),
        arguments(
            "record Key(Class<?> type) {} static Object get(Key key) { return ServiceLoader.load(key.type()); }",
            "Spi.get(new Spi.Key(Foo.class))"),
        arguments(
            "enum Kind { ONE(Foo.class); final Class<?> type; Kind(Class<?> type) { this.type = type; } Object get() { return ServiceLoader.load(type); } }",
            "Spi.Kind.ONE.get()"),
        arguments(
            "interface Finder { Object find(Class<?> type); } static final Finder ONE = new Finder() { public Object find(Class<?> type) { return ServiceLoader.load(type); } };",
            "Spi.ONE.find(Foo.class)"),
        arguments(
            "Class<?> type() { throw new Error(); } Object get() { return ServiceLoader.load(type()); }",
            "new Spi() { Class<?> type() { return Foo.class; } }.get()"),
        arguments(
            ALL
                + " static Object safe(Class<?> type) { Spi.class.getModule().addUses(type); return all(type); }",
            "Spi.safe(Runnable.class) + \"\" + Spi.all(Foo.class)"));
  }

  @ParameterizedTest
  @MethodSource("detours")
  void isFollowedAndMended(String members, String call) {
    Project project = with(members, call);
    Checked.patch(project, CHECK).assertFindings(CHECK).assertSays("\"uses p.Foo\"");
    Command.java(folder, "-p", "out", "-m", "m/p.Main")
        .assertFailed()
        .assertSays("does not declare `uses`");
    Checked.compile(project).assertClean();
    assertThat(ModuleProject.runOnBothPaths(project)).isEqualTo("true");
  }

  static Stream<Arguments> lookalikes() {
    return Stream.of(
        arguments(
            "static Object all(Class<?> type) { Spi.class.getModule().addUses(type); return ServiceLoader.load(type); }",
            "Spi.all(Foo.class)"),
        arguments(
            "static void use(Class<?> type) { Spi.class.getModule().addUses(type); } static Object all(Class<?> type) { use(type); return ServiceLoader.load(type); }",
            "Spi.all(Foo.class)"),
        // Reflection leaves the caller as it is.
        arguments(
            "static Object all(Class<?> type) { try { Module.class.getMethod(\"addUses\", Class.class).invoke(Spi.class.getModule(), type); } catch (ReflectiveOperationException e) { throw new Error(e); } return ServiceLoader.load(type); }",
            "Spi.all(Foo.class)"),
        arguments(
            "static Object all(Class<?> caller, Class<?> type) { return type == null ? caller : ServiceLoader.load(type, caller.getClassLoader()); }",
            "Spi.all(Foo.class, null)"),
        arguments(
            "static Class<?> same(Class<?> type) { return type; } static Object get(Class<?> type) { return ServiceLoader.load(same(type)); }",
            "Spi.same(Foo.class)"),
        arguments(
            "static Object all(Class<?> type) { type = type.getSuperclass(); return type == null ? \"\" : ServiceLoader.load(type); }",
            "Spi.all(Foo.class)"),
        arguments(
            "static class Backend implements Function<Class<?>, Object> { public Object apply(Class<?> type) { return ServiceLoader.load(type); } } static final Function<Class<?>, Object> NAME = Class::getName;",
            "Spi.NAME.apply(Foo.class)"));
  }

  @ParameterizedTest
  @MethodSource("lookalikes")
  void aProgramThatRunsGetsNoAlarm(String members, String call) {
    Project project = with(members, call);
    Checked.compile(project).assertClean();
    assertThat(ModuleProject.runOnBothPaths(project)).isEqualTo("true");
  }
}
