package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real modules with every {@code uses} removed. docs/real-code.md has the table. */
class UsesSurvey {
  private static final Pattern REPORTED = Pattern.compile("does not declare \"uses ([^\"]+)\"");

  /** Declared, but the module loads neither. */
  private static final Set<String> NEVER_LOADED =
      Set.of("jakarta.validation.spi.BootstrapState", "jakarta.validation.spi.ConfigurationState");

  /** Loaded by jackson-databind, which lacks the directive as published. */
  private static final String NEVER_DECLARED = "java.nio.file.spi.FileSystemProvider";

  /** Each with any further dependency that its sources need. */
  static final List<String> MODULES =
      List.of(
          "org.apache.lucene:lucene-core:9.12.3",
          "org.junit.platform:junit-platform-launcher:1.13.4",
          "org.junit.jupiter:junit-jupiter-engine:5.13.4",
          "org.slf4j:slf4j-api:2.0.17",
          "com.fasterxml.jackson.core:jackson-databind:2.19.2",
          "jakarta.activation:jakarta.activation-api:2.1.3",
          "jakarta.el:jakarta.el-api:6.0.1",
          "jakarta.json:jakarta.json-api:2.1.3",
          "jakarta.json.bind:jakarta.json.bind-api:3.0.1 jakarta.json:jakarta.json-api:2.1.3",
          "jakarta.mail:jakarta.mail-api:2.1.3",
          "jakarta.persistence:jakarta.persistence-api:3.1.0",
          "jakarta.validation:jakarta.validation-api:3.1.1",
          "jakarta.xml.bind:jakarta.xml.bind-api:4.0.2",
          "jakarta.xml.soap:jakarta.xml.soap-api:3.0.2",
          "jakarta.xml.ws:jakarta.xml.ws-api:4.0.2",
          "javax.measure:unit-api:2.2");

  @TempDir Path folder;

  @Test
  void eachThatIsLoadedIsReported() {
    Maven maven = Maven.withPackagedJars(Toolchain.OLDEST, folder);
    int declared = 0;

    for (String module : MODULES) {
      PublishedLibrary library = PublishedLibrary.resolve(maven, module);
      List<Path> dependencies = library.dependencies();
      ModuleDescriptor descriptor = descriptorOf(library);
      Set<String> uses =
          descriptor.uses().stream()
              .map(name -> name.replace('$', '.'))
              .collect(Collectors.toCollection(TreeSet::new));

      Project whole =
          withoutUses(descriptor, dependencies, folder.resolve(descriptor.name() + "-sources"));
      library.unpackSources(whole);
      Set<String> inSources = reportedIn(whole, dependencies);
      Project apart =
          withoutUses(descriptor, dependencies, folder.resolve(descriptor.name() + "-classes"));
      Toolchain.unpack(
          library.binary(),
          apart,
          "out",
          name ->
              name.endsWith(".class")
                  && !name.startsWith("META-INF")
                  && !name.endsWith("-info.class"));
      Set<String> inClasses = reportedIn(apart, dependencies);

      Set<String> expected = new TreeSet<>(uses);
      expected.removeAll(NEVER_LOADED);
      if (module.contains("jackson-databind")) {
        expected.add(NEVER_DECLARED);
      }
      assertThat(inSources).as(module).isEqualTo(expected);
      assertThat(inClasses).as(module).isEqualTo(expected);
      declared += uses.size();
    }
    assertThat(declared).isEqualTo(35);
  }

  static ModuleDescriptor descriptorOf(PublishedLibrary library) {
    return ModuleFinder.of(library.binary()).findAll().iterator().next().descriptor();
  }

  /** Not every sources jar has the declaration, so it is written from the published one. */
  static Project withoutUses(ModuleDescriptor descriptor, List<Path> dependencies, Path folder) {
    ModuleFinder available =
        ModuleFinder.compose(
            ModuleFinder.ofSystem(), ModuleFinder.of(dependencies.toArray(Path[]::new)));
    return new Project(folder)
        .write(
            "src/module-info.java",
            // unit-api needs the last, and does not say so.
            Stream.concat(
                    descriptor.requires().stream().map(ModuleDescriptor.Requires::name),
                    Stream.of("java.logging"))
                .distinct()
                .filter(name -> available.find(name).isPresent())
                .map(name -> "requires " + name + ";")
                .collect(Collectors.joining("\n", "module " + descriptor.name() + " {\n", "}")));
  }

  private static Set<String> reportedIn(Project project, List<Path> dependencies) {
    Build build =
        Toolchain.OLDEST.compile(
            project, List.of(), SpindleChecks.only(), "--module-path", Project.join(dependencies));
    return REPORTED
        .matcher(build.output())
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }
}
