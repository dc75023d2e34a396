package dev.spindle.checks.migration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * java-service-util 2.x, of which only the shape of the annotations and of a loader is stood in
 * for.
 */
class Version2Test {
  private static final String CHECK = "SpindleMigration";

  @TempDir Path folder;

  private Project inItsStyle(String... declarations) {
    Project tool =
        new Project(folder.resolve("tool"))
            .source(
                "package nbbrd.service; public enum Quantifier { OPTIONAL, SINGLE, MULTIPLE }",
                "package nbbrd.service; public @interface ServiceDefinition { Quantifier quantifier() default Quantifier.OPTIONAL; String loaderName() default \"\"; Class<?> batchType() default Void.class; }",
                "package nbbrd.service; public @interface ServiceProvider { Class<?> value() default Void.class; }",
                "package nbbrd.service; public @interface ServiceId { String formatMethodName() default \"\"; }",
                "package nbbrd.service; public @interface ServiceFilter {}",
                "package nbbrd.service; public @interface ServiceSorter {}");
    tool.compile().assertSucceeded();
    Project project = new Project(folder.resolve("app")).library(tool.path("out"));
    Stream.of(declarations)
        .forEach(text -> project.source("package p;\nimport nbbrd.service.*;\n" + text + "\n"));
    return project;
  }

  private Project migrated(Project project) {
    Project alone = new Project(folder.resolve("alone")).copy(project.path("src"), "src");
    Checked.compile(alone).assertSucceeded();
    return alone;
  }

  @Test
  void enumsComeInTheirOwnOrderAndFromABatchAsThemselves() {
    Project project =
        inItsStyle(
            "@ServiceDefinition(batchType = Foo.Many.class) public interface Foo { interface Many { java.util.List<Foo> all(); } }",
            "@ServiceProvider public enum E implements Foo { PREFERRED, BACKUP }",
            "@ServiceProvider public enum Sorted implements Cloneable { A, B }");
    Checked.patch(project, CHECK)
        .assertSays(
            "order E.PREFERRED, E.BACKUP, and after the migration in the order E.BACKUP, E.PREFERRED",
            "register a batch that supplies E.values()")
        .assertNeverSays("Sorted.A");
    assertThat(migrated(project).run("return FooLoader.load();")).isEqualTo("Optional[BACKUP]");

    project.declare(
        "public enum E implements Foo { @ServiceProvider(position = 1) PREFERRED, @ServiceProvider(position = 2) BACKUP }");
    assertThat(migrated(project).run("return FooLoader.load();")).isEqualTo("Optional[PREFERRED]");
  }

  @Test
  void aLoaderThatIsReloadedKeepsThatMethodAndItsName() {
    Project project =
        inItsStyle(
            "public class Api { @ServiceDefinition(loaderName = \"internal.{{canonicalName}}Loader\") public interface One { @ServiceId(formatMethodName = \"toString\") java.time.Year id(); } }",
            "public class Use { static Object run() { var loader = new internal.p.Api.OneLoader(); loader.reload(); return loader.get(); } }");
    project.write(
        "gen/internal/p/Api/OneLoader.java",
        "package internal.p.Api; public class OneLoader { public void reload() {} public java.util.Optional<p.Api.One> get() { return null; } }");
    List<Path> files = new ArrayList<>(project.sources());
    files.add(project.path("gen/internal/p/Api/OneLoader.java"));
    Checked.errorProne(project, files, "-XepPatchLocation:IN_PLACE -XepPatchChecks:" + CHECK)
        .assertSucceeded()
        .assertNeverSays("has reload()");
    assertThat(migrated(project).run("return Use.run();")).isEqualTo("Optional.empty");
  }

  @Test
  void whatCannotBeKeptIsNamed() {
    Project project =
        inItsStyle(
            "public class Api { @ServiceDefinition(loaderName = \"q.{{topLevelClassName}}Loader\") public interface One { @ServiceId String id(); @ServiceFilter boolean up(); @ServiceSorter int rank(); } }");
    Checked.patch(project, CHECK)
        .assertSays(
            "has reload(), and after",
            "filters again at each get()",
            "ignores the sorters",
            "is q.ApiLoader.One, and after the migration q.ApiLoader.");
    assertThat(migrated(project).run("return q.ApiLoader.load();")).isEqualTo("Optional.empty");
  }

  @Test
  void noneOfThatIsSaidOfVersion1() {
    Project project =
        new Project(folder)
            .library(Project.locationOf("nbbrd.service.ServiceProvider"))
            .source(
                "package p; import nbbrd.service.*; @ServiceDefinition public interface Foo { @ServiceId String id(); @ServiceFilter boolean up(); @ServiceSorter int rank(); }");
    Checked.patch(project, CHECK).assertFindings(CHECK);
  }
}
