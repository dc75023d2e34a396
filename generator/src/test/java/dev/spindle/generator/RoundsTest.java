package dev.spindle.generator;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class RoundsTest {
  @TempDir Path folder;

  /** Generates one class in each round, so that the last appears late. */
  @SupportedAnnotationTypes("*")
  public static final class Latecomer extends AbstractProcessor {
    private static final List<String> SOURCES =
        List.of(
            "public interface Late { String PATTERN = \"[a-z]+\"; int FIRST = 1; }",
            "@dev.spindle.ServiceProvider public class LateProvider implements Runnable { public void run() {} }",
            "public class LateFallback implements Foo { public String id() { return \"late\"; } }");
    private int round;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment unused) {
      if (round < SOURCES.size()) {
        String source = SOURCES.get(round++);
        String name = "p." + Project.fileNameOf(source).replace(".java", "");
        try (Writer writer = processingEnv.getFiler().createSourceFile(name).openWriter()) {
          writer.write("package p; " + source);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void waitsForTypesAndConstantsOfLaterRounds() {
    Project project = new Project(folder);
    project
        .processors(Latecomer.class.getName() + "," + Project.SPINDLE)
        .declare(
            """
            @ServiceDefinition(quantifier = Quantifier.SINGLE, fallback = LateFallback.class)
            public interface Foo { @ServiceId(pattern = Late.PATTERN) String id(); }
            """,
            "@ServiceProvider public class Inferred implements Late {}",
            "@ServiceProvider(value = Late.class, position = Late.FIRST) public class Named implements Late {}",
            "public class Member { @ServiceProvider static Late make() { return new Inferred(); } }",
            "public class Uses { Foo foo = FooLoader.load(); }")
        .compile("-Xlint:all", "-Werror")
        .assertClean();

    assertThat(project.entries("p.Late"))
        .containsExactly("p.Named", "p.Inferred", "p.Member_make_LateProvider");
    assertThat(project.entries("java.lang.Runnable")).containsExactly("p.LateProvider");
    assertThat(project.run("return FooLoader.load().id() + FooLoader.ID_PATTERN;"))
        .isEqualTo("late[a-z]+");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@ServiceProvider public class A implements Missing {}",
        "@ServiceProvider(Missing.class) public class A {}",
        "@ServiceProvider(Missing.class) @ServiceProvider(Cloneable.class) public class A implements Cloneable {}",
        "@ServiceProvider(position = Missing.ONE) public class A implements Cloneable {}",
        "public class A { @ServiceProvider static Missing one; }",
        "public interface A { void take(Missing m); @ServiceProvider A ONE = null; }",
        "@ServiceDefinition(fallback = Missing.class) public interface A {}",
        "@ServiceDefinition(batchType = Missing.class, backend = Missing.class) public interface A {}",
        "@ServiceDefinition(quantifier = Missing.ONE, loaderName = Missing.NAME) public interface A {}",
        "@ServiceDefinition(batchType = A.B.class) public interface A { interface B extends Missing {} }",
        "@ServiceDefinition(wrapper = A.B.class) public interface A { class B extends Missing {} }",
        "@ServiceDefinition public interface A { @ServiceSorter Missing key(); }",
        "@ServiceDefinition public interface A { @ServiceFilter boolean ok() throws Missing; }",
        "@ServiceDefinition public interface A { @ServiceId(pattern = Missing.P) String id(); }",
        "@ServiceDefinition public interface A extends Missing {}",
      })
  void unresolvedTypesLeaveOnlyJavacsOwnError(String declaration) {
    Build build = new Project(folder).declare(declaration).compile();

    build.assertFailed().assertFindings().assertSays("Missing");
    assertThat(build.output()).doesNotContain("Exception", "Spindle", "\tat ");
  }

  @Test
  void worksWithFilesInMemory() {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new SpindleProcessor())
            .compile(
                JavaFileObjects.forSourceString(
                    "p.Foo",
                    """
                    package p;
                    @dev.spindle.ServiceDefinition public interface Foo {
                      @dev.spindle.ServiceProvider class Impl implements Foo {}
                      Object USE = FooLoader.load();
                    }
                    """));

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation)
        .generatedFile(StandardLocation.CLASS_OUTPUT, "META-INF/services/p.Foo")
        .contentsAsString(StandardCharsets.UTF_8)
        .startsWith("p.Foo$Impl\n");
  }

  @Test
  void withoutTheChecksAFlawIsAnErrorThatNamesItsCheck() {
    new Project(folder)
        .declare(
            "@ServiceDefinition public interface Foo { @ServiceId(pattern = \"[\") String id(); }",
            "@ServiceProvider class Hidden implements Cloneable { public Hidden() {} }")
        .compile()
        .assertFailed()
        .assertFindings("ServiceIdPattern", "ServiceProviderInstantiation");
  }

  @Test
  void earlierOutputAmongTheSourcesIsAcceptedOnlyWhileItIsCurrent() {
    Project project = new Project(folder).declare("@ServiceDefinition public interface Foo {}");
    project.compile().assertClean();
    project.copy(project.path("gen"), "src").delete("gen").compile().assertClean();

    project
        .edit("src/p/Foo.java", "@ServiceDefinition", "@ServiceDefinition(singleton = true)")
        .compile()
        .assertFailed()
        .assertSays("FooLoader.java was generated from other annotations");
  }
}
