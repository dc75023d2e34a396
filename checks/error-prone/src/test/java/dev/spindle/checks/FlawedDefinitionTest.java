package dev.spindle.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spindle.testing.Build;
import dev.spindle.testing.DefinitionMatrix;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An invalid definition must reach its check, although other code uses its loader. */
class FlawedDefinitionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ServiceIdPattern    |                                  | @ServiceId(pattern = "(") String other();
          UniqueBatchMethod   | batchType = Runnable.class,      |
          ServiceBatchType    | batchType = String.class,        |
          ServiceHookType     | wrapper = String.class,          |
          ServiceLoaderName   | loaderName = "{{packageName}}.{{simplename}}Loader", |
          ServiceLoaderName   | loaderName = "p.Foo Loader",     |
          ServiceIdMethod     |                                  | @ServiceId int number();
          ServiceFilterMethod |                                  | @ServiceFilter String usable();
          ServiceSorterMethod |                                  | @ServiceSorter Object rank();
          """)
  void showsTheChecksMessageAndThrowsIfThatIsSilenced(
      String check, String attribute, String member) {
    String id = member != null && member.contains("@ServiceId") ? "" : "@ServiceId";
    Project project =
        new Project(folder)
            .declare(
                """
                @ServiceDefinition(%s quantifier = Quantifier.MULTIPLE, mutability = Mutability.BASIC)
                public interface Foo { %s String id(); %s }
                """
                    .formatted(Objects.toString(attribute, ""), id, Objects.toString(member, "")),
                """
                public class User {
                  static String use() {
                    for (Foo foo : FooLoader.load()) { foo.id(); }
                    FooLoader loader = FooLoader.builder().onError(error -> {}).build();
                    loader.set(new FooLoader().get());
                    loader.reload();
                    return FooLoader.loadById("a").get().id() + loader.getById("a").get().id();
                  }
                }
                """);

    Build build = Checked.compile(project).assertFailed().assertFindings(check);
    assertThat(build.output())
        .doesNotContain("cannot find symbol")
        .contains("FooLoader will throw");

    Checked.errorProne(project, project.sources(), "-Xep:" + check + ":OFF").assertSucceeded();
    assertThatThrownBy(() -> project.run("return FooLoader.load();"))
        .isInstanceOf(ServiceConfigurationError.class)
        .hasMessageContaining("[" + check + "]");
  }

  @Test
  void aServiceThatItsLoaderCannotSeeStillHasItsMethods() {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceDefinition(loaderName = \"q.FooLoader\") interface Foo { String id(); }",
                """
                public class User {
                  @ServiceDefinition private interface Secret {}
                  String id = q.FooLoader.load().get().id() + new q.FooLoader().get().get().id();
                  Optional<Secret> secret = UserLoader.Secret.load();
                }
                """);

    assertThat(
            Checked.compile(project)
                .assertFindings("ServiceLoaderName", "ServiceLoaderName")
                .output())
        .contains("Foo is not public")
        .doesNotContain("cannot find");
  }

  @Test
  void theNoteIsHarmlessUnderWerror() {
    Project project =
        new Project(folder)
            .options("-Xlint:all", "-Werror")
            .declare(
                "@ServiceDefinition(singleton = true) public interface Foo { @ServiceId(pattern = \"*\") String id(); }");

    Checked.compile(project).assertFindings("ServiceIdPattern");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"8", "17"})
  void validLoadersPassErrorPronesDefaults(String release) {
    Project project = DefinitionMatrix.declareIn(new Project(folder)).options("--release", release);

    Checked.errorProne(project, project.sources(), "").assertClean();
  }
}
