package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.hints.build.Worker;
import dev.spindle.hints.testing.CheckedBuild;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * On the libraries of the other surveys, the worker of the build plugins has the findings of a run
 * that attributes every file, and keeps only those that are still true.
 */
class WholeRunSurvey {
  private static final int RANDOM_EDITS = 3;
  private static Worker worker;

  @TempDir Path folder;

  @BeforeAll
  static void startTheWorker(@TempDir Path scratch) throws IOException {
    worker =
        new Worker(
            Path.of(Toolchain.OLDEST.home()),
            Maven.withPackagedJars(Toolchain.OLDEST, scratch)
                .resolve(
                    "dev.spindle:spindle-ide-hints:" + Maven.VERSION,
                    "dev.spindle:spindle-audit:" + Maven.VERSION,
                    "com.google.errorprone:error_prone_check_api:"
                        + Worker.errorProneFor(Runtime.version().feature())),
            List.of());
  }

  @AfterAll
  static void stopTheWorker() {
    worker.close();
  }

  @ParameterizedTest
  @FieldSource("dev.spindle.it.ForgottenSurvey#LIBRARIES")
  void withEntriesTakenOutAndRandomEdits(String coordinates)
      throws IOException, InterruptedException {
    PublishedLibrary library = resolve(coordinates);
    Project project = new Project(folder.resolve("library")).processors("");
    library.unpackSources(project);
    library.dependencies().forEach(project::library);
    Toolchain.unpack(
        library.binary(), project, "resources", name -> name.startsWith(ForgottenSurvey.SERVICES));
    project.copy(project.path("resources"), "out").compile().assertSucceeded();
    CheckedBuild build = new CheckedBuild(project, library.dependencies(), worker::run);
    build.assertSameAsWholeRun("as published");

    ForgottenSurvey.removeOneEntryOfEachFile(project, "resources/");
    project.delete("out/META-INF").copy(project.path("resources"), "out");
    build.assertSameAsWholeRun("with entries taken out");

    List<Path> classes = new ArrayList<>(project.sources());
    classes.removeIf(file -> file.endsWith("package-info.java"));
    Random random = new Random(coordinates.hashCode());
    int kept = 0;
    for (int edit = 0; edit < RANDOM_EDITS; edit++) {
      Path file = classes.get(random.nextInt(classes.size()));
      project.write(file.toString(), "\n" + project.read(file.toString()));
      project.compile(List.of(file)).assertSucceeded();
      kept += build.assertSameAsWholeRun("after moving the lines of " + file) ? 1 : 0;
    }
    System.out.printf(
        "%s: kept after %d of %d edits%n", library.binary().getFileName(), kept, RANDOM_EDITS);

    Path plain =
        classes.stream()
            .filter(file -> !project.read(file.toString()).contains("ServiceLoader"))
            .filter(file -> project.read(file.toString()).contains("\npublic class "))
            .findFirst()
            .orElse(classes.get(0));
    String shared =
        "static final java.util.ServiceLoader<Runnable> ALL = java.util.ServiceLoader.load(Runnable.class); public static Object first() { return ALL.findFirst(); }";
    String text = project.read(plain.toString());
    project.write(plain.toString(), text.substring(0, text.lastIndexOf('}')) + shared + "}");
    project.compile(List.of(plain)).assertSucceeded();
    assertThat(build.assertSameAsWholeRun("once " + plain + " loads")).isFalse();
    assertThat(build.findings()).contains("SharedServiceLoader");
  }

  @ParameterizedTest
  @FieldSource("dev.spindle.it.UsesSurvey#MODULES")
  void asAModuleWithoutUses(String coordinates) throws IOException, InterruptedException {
    PublishedLibrary library = resolve(coordinates);
    ModuleDescriptor descriptor = UsesSurvey.descriptorOf(library);
    Project project =
        UsesSurvey.withoutUses(descriptor, library.dependencies(), folder.resolve("library"))
            .processors("");
    library.unpackSources(project);
    library.dependencies().forEach(project::library);
    project.compile().assertSucceeded();
    CheckedBuild build = new CheckedBuild(project, library.dependencies(), worker::run);
    build.assertSameAsWholeRun("without uses");
    assertThat(build.findings()).contains("ModuleMissingUses");
  }

  private PublishedLibrary resolve(String coordinates) {
    return PublishedLibrary.resolve(Maven.withPackagedJars(Toolchain.OLDEST, folder), coordinates);
  }
}
