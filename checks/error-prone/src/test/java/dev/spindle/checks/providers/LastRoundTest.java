package dev.spindle.checks.providers;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class LastRoundTest {
  @TempDir Path folder;

  @SupportedAnnotationTypes("*")
  public static final class Late extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (round.processingOver()) {
        try (Writer writer = processingEnv.getFiler().createSourceFile("p.Made").openWriter()) {
          writer.write(
              "package p; @dev.spindle.ServiceProvider public class Made implements Foo {}");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void aProviderOfTheLastRoundIsNotBlamedOnTheProcessorPath() {
    Project project =
        new Project(folder)
            .declare("public interface Foo {}")
            .processors(Late.class.getName() + "," + Project.SPINDLE);
    Checked.compile(project)
        .assertFindings("ServiceProviderUnregistered")
        .assertSays("Made was generated in the last round")
        .assertNeverSays("processor path");
    Checked.compile(project.delete("gen", "out").write("out/META-INF/services/p.Foo", "p.Made\n"))
        .assertSucceeded()
        .assertFindings();
    Checked.compile(project.delete("gen", "out").processors(Late.class.getName()))
        .assertSays("-processor list");
  }
}
