package dev.spindle.checks.providers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherProcessorNotRunTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      com.google.auto.service.AutoService     | (Foo.class)           | com.google.auto.service:auto-service
      org.kohsuke.MetaInfServices             | ''                    | metainf-services
      org.openide.util.lookup.ServiceProvider | (service = Foo.class) | org-openide-util-lookup
      """)
  void namesTheProcessorUntilTheEntryIsThere(String annotation, String arguments, String cure) {
    Project project =
        new Project(folder)
            .library(Project.locationOf(annotation))
            .declare(
                "public interface Foo {}",
                "@%s%s public class A implements Foo {}".formatted(annotation, arguments));

    Checked.compile(project)
        .assertSucceeded()
        .assertFindings("OtherProcessorNotRun")
        .assertSays(cure, "JDK 23");
    Checked.compile(project.write("out/META-INF/services/p.Foo", "p.A\n")).assertClean();
  }

  @Test
  void aProcessorThatRunsInTheSameCompilation() {
    Project project =
        new Project(folder)
            .library(Project.locationOf("org.kohsuke.MetaInfServices"))
            .processors("org.kohsuke.metainf_services.AnnotationProcessorImpl")
            .declare(
                "public interface Foo {}",
                "@org.kohsuke.MetaInfServices public class A implements Foo {}");

    Checked.compile(project).assertSucceeded().assertFindings();
    assertThat(project.entries("p.Foo")).containsExactly("p.A");
  }
}
