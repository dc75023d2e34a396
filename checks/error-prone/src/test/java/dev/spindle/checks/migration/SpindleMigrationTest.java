package dev.spindle.checks.migration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpindleMigrationTest {
  private static final String CHECK = "SpindleMigration";
  private static final String BOTH =
      "@ServiceProvider(Foo.class)\n@ServiceProvider(Runnable.class)\npublic class A";

  @TempDir Path folder;

  private static String provider(String imports, String annotations) {
    return "package p;\n\nimport %s;\nimport java.util.List;\n\n%s\npublic class A implements Foo, Runnable {\n  public void run() { List.of(); }\n}\n"
        .formatted(imports, annotations);
  }

  /** Migrates a module in one run, and then builds and runs it without the old tool. */
  private Project migrate(
      String annotation,
      String module,
      String processors,
      List<String> sources,
      String... snippets) {
    Project project =
        new Project(folder)
            .library(Project.locationOf(annotation))
            .source(
                "module m {\n  requires static %s;\n  exports p;\n  uses p.Foo;\n  provides p.Foo with p.A;\n  provides Runnable with p.A;\n}\n"
                    .formatted(module),
                "package p;\npublic interface Foo {}\n")
            .source(sources.toArray(String[]::new));
    Map<String, String> before = project.snapshot("src");
    Checked.patch(project.processors(processors), CHECK);
    Map<String, String> after = project.snapshot("src");
    assertThat(String.join("\n", after.values())).contains(snippets);

    Project alone = new Project(folder.resolve("alone")).copy(project.path("src"), "src");
    Checked.compile(alone, "-Xep:" + CHECK).assertClean();
    assertThat(alone.read("src/module-info.java"))
        .startsWith("module m {\n  requires static dev.spindle;\n  exports p;");
    assertThat(alone.run("return ServiceLoader.load(Foo.class).findFirst().get().getClass();"))
        .isEqualTo("class p.A");
    assertThat(alone.entries("java.lang.Runnable")).containsExactly("p.A");

    if (processors.isEmpty()) {
      before.forEach((name, text) -> project.write("src/" + name, text));
      Checked.assertFixed(project.processors(Project.SPINDLE), CHECK, snippets);
    }
    return alone;
  }

  @Test
  void javaServiceUtil() {
    Project migrated =
        migrate(
            "nbbrd.service.ServiceProvider",
            "nbbrd.service",
            "internal.nbbrd.service.definition.ServiceDefinitionProcessor,internal.nbbrd.service.provider.ServiceProviderProcessor,"
                + Project.SPINDLE,
            List.of(
                provider(
                    "nbbrd.service.*",
                    "@ServiceProvider(Foo.class)\n@ServiceProvider(Runnable.class)"),
                """
                package p;
                import static nbbrd.service.Quantifier.MULTIPLE;
                @nbbrd.service.ServiceDefinition(quantifier = MULTIPLE)
                public interface Foo { static int count() { return FooLoader.load().size(); } }
                """),
            "import dev.spindle.*;",
            "import static dev.spindle.Quantifier.MULTIPLE;\n@dev.spindle.ServiceDefinition(");

    assertThat(migrated.run("return Foo.count();")).isEqualTo("1");
  }

  @Test
  void autoService() {
    migrate(
        "com.google.auto.service.AutoService",
        "com.google.auto.service",
        "",
        List.of(
            provider(
                "com.google.auto.service.AutoService",
                "@AutoService({Foo.class, Runnable.class})")),
        "\n\nimport dev.spindle.ServiceProvider;\nimport java.util.List;\n\n" + BOTH);
  }

  @Test
  void metaInfServices() {
    migrate(
        "org.kohsuke.MetaInfServices",
        "org.kohsuke.metainf_services",
        "",
        List.of(provider("org.kohsuke.*", "@MetaInfServices(value = {Foo.class, Runnable.class})")),
        BOTH);
  }

  @Test
  void avajeSpi() {
    migrate(
        "io.avaje.spi.ServiceProvider",
        "io.avaje.spi",
        "",
        List.of(
            provider(
                "io.avaje.spi.ServiceProvider", "@ServiceProvider({Foo.class, Runnable.class})"),
            "package p;\nimport io.avaje.spi.Service;\n@Service\npublic interface Foo {}\n"),
        BOTH,
        "package p;\npublic interface Foo");
  }

  @Test
  void netBeans() {
    migrate(
        "org.openide.util.Lookup",
        "org.openide.util.lookup.RELEASE220",
        "",
        List.of(
            provider(
                "org.openide.util.lookup.ServiceProvider;\nimport org.openide.util.lookup.ServiceProviders",
                "@ServiceProviders({@ServiceProvider(service = Foo.class, position = 10), @ServiceProvider(service = Runnable.class)})")),
        "@ServiceProvider(value = Foo.class, position = 10)\n@ServiceProvider(Runnable.class)\n");
  }

  @Test
  void inferredServicesStayTheSame() {
    Project project =
        new Project(folder)
            .library(Project.locationOf("io.avaje.spi.Service"))
            .library(Project.locationOf("org.kohsuke.MetaInfServices"))
            .source(
                "package p; @io.avaje.spi.Service public interface Foo {}",
                "package p; public abstract class Base implements Foo {}",
                "package p; @io.avaje.spi.ServiceProvider public class A extends Base {}",
                "package p; @org.kohsuke.MetaInfServices public class B implements Foo {}");

    Checked.assertFixed(
        project,
        CHECK,
        "@ServiceProvider(Foo.class) public class A",
        "@ServiceProvider public class B");
    assertThat(project.entries("p.Foo")).containsExactly("p.A", "p.B");
  }

  @Test
  void whatHasNoCounterpartStaysAndSoDoesItsModule() {
    Project project =
        new Project(folder)
            .library(Project.locationOf("org.openide.util.Lookup"))
            .source(
                "module m {\n  requires org.openide.util.lookup.RELEASE220;\n}\n",
                """
                package p;
                import org.openide.util.lookup.ServiceProvider;
                public class All {
                  @ServiceProvider(service = Cloneable.class, path = "Editors") public static class A implements Cloneable {}
                  @ServiceProvider(service = Cloneable.class, supersedes = "q.Old") public static class B implements Cloneable {}
                  @ServiceProvider(service = Cloneable.class) public static class C implements Cloneable {}
                }
                """);

    Checked.patch(project, CHECK)
        .assertSays("no counterpart of \"path\"", "no counterpart of \"supersedes\"");

    assertThat(project.read("src/p/All.java"))
        .contains(
            "path = \"Editors\"",
            "supersedes",
            "@dev.spindle.ServiceProvider(Cloneable.class) public static class C");
    assertThat(project.read("src/module-info.java"))
        .contains("RELEASE220;\n  requires static dev.spindle;\n");
    Checked.compile(project, "-Xep:ModulePathMismatch:OFF -Xep:OtherProcessorNotRun:OFF")
        .assertClean();
  }

  @Test
  void patchingEveryCheckDoesNotMigrate() {
    Project project =
        new Project(folder)
            .library(Project.locationOf("org.kohsuke.MetaInfServices"))
            .source(
                "package p;\n@org.kohsuke.MetaInfServices\npublic class B implements Cloneable {}\n");

    Build build =
        Checked.errorProne(
            project, project.sources(), "-XepPatchChecks: -XepPatchLocation:IN_PLACE");
    assertThat(build.assertSucceeded().findings()).doesNotContain(CHECK);
    assertThat(project.read("src/p/B.java")).contains("MetaInfServices");
  }
}
