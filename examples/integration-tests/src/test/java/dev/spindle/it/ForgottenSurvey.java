package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.testing.Build;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real libraries, as published and then with one entry out of each service file. */
class ForgottenSurvey {
  private static final Pattern REPORTED =
      Pattern.compile("\\[ForgottenProvider] (\\S+) implements");
  static final String SERVICES = "META-INF/services/";
  private static final String OSGI =
      " org.osgi:org.osgi.core:5.0.0 org.osgi:org.osgi.service.jdbc:1.1.0";

  /** Each with any further dependency that its sources need. */
  static final List<String> LIBRARIES =
      List.of(
          "org.slf4j:slf4j-simple:2.0.17",
          "com.fasterxml.jackson.core:jackson-core:2.19.2 ch.randelshofer:fastdoubleparser:2.0.1",
          "org.junit.platform:junit-platform-launcher:1.13.4",
          "org.junit.jupiter:junit-jupiter-engine:5.13.4",
          "org.postgresql:postgresql:42.7.7 org.checkerframework:checker-qual:3.43.0 com.ongres.scram:scram-client:3.1 com.github.waffle:waffle-jna:1.9.1"
              + OSGI,
          "com.h2database:h2:2.3.232 org.slf4j:slf4j-api:2.0.17 org.apache.lucene:lucene-queryparser:9.7.0 org.apache.lucene:lucene-analysis-common:9.7.0 org.locationtech.jts:jts-core:1.19.0 javax.servlet:javax.servlet-api:4.0.1 jakarta.servlet:jakarta.servlet-api:5.0.0"
              + OSGI,
          "org.apache.lucene:lucene-core:9.12.3",
          "org.apache.lucene:lucene-analysis-common:9.12.3",
          "org.apache.lucene:lucene-codecs:9.12.3",
          "org.apache.lucene:lucene-backward-codecs:9.12.3",
          "com.fasterxml.jackson.core:jackson-databind:2.19.2",
          "com.fasterxml.jackson.datatype:jackson-datatype-jsr310:2.19.2",
          "org.eclipse.parsson:parsson:1.1.7",
          "org.eclipse.angus:angus-mail:2.0.3 org.graalvm.sdk:graal-sdk:23.0.1",
          "org.tinylog:tinylog-impl:2.7.0 org.codehaus.mojo:animal-sniffer-annotations:1.23 com.google.android:android:4.1.1.4",
          "com.twelvemonkeys.imageio:imageio-core:3.12.0",
          "com.twelvemonkeys.imageio:imageio-bmp:3.12.0",
          "tech.units:indriya:2.2 org.apiguardian:apiguardian-api:1.1.2 jakarta.inject:jakarta.inject-api:2.0.1");

  @TempDir Path folder;

  @Test
  void theManualHasTheTotals() {
    Maven maven = Maven.withPackagedJars(Toolchain.OLDEST, folder);
    List<String> asPublished = new ArrayList<>();
    List<String> found = new ArrayList<>();
    List<String> missed = new ArrayList<>();
    for (String coordinates : LIBRARIES) {
      PublishedLibrary library = PublishedLibrary.resolve(maven, coordinates);
      Project project = new Project(folder.resolve(library.binary().getFileName()));
      library.unpackSources(project);
      Toolchain.unpack(library.binary(), project, "src", name -> name.startsWith(SERVICES));
      asPublished.addAll(reportedIn(project, library.dependencies()));

      List<String> removed = removeOneEntryOfEachFile(project, "src/");
      List<String> reported = reportedIn(project, library.dependencies());
      removed.forEach(
          name -> (reported.contains(name.replaceFirst(".*[.$]", "")) ? found : missed).add(name));
    }
    assertThat(new Project(Manual.CHECKOUT).read("docs/real-code.md"))
        .as("as published %s%nfound %s%nmissed %s", asPublished, found, missed)
        .contains(
            "| %d | %d | %d | %d |"
                .formatted(
                    LIBRARIES.size(),
                    found.size() + missed.size(),
                    found.size(),
                    asPublished.size()));
  }

  /** The last of each. A file that has no other goes too, as if it had never been written. */
  static List<String> removeOneEntryOfEachFile(Project project, String root) {
    List<String> removed = new ArrayList<>();
    project
        .snapshot(root + SERVICES)
        .forEach(
            (name, text) -> {
              List<String> entries =
                  new ArrayList<>(
                      ServiceFileFormat.parse(text).stream()
                          .map(ServiceFileFormat.Line::entry)
                          .toList());
              if (!entries.isEmpty()) {
                removed.add(entries.remove(entries.size() - 1));
                project.write(root + SERVICES + name, String.join("\n", entries));
              }
              if (entries.isEmpty()) {
                project.delete(root + SERVICES + name);
              }
            });
    return removed;
  }

  private static List<String> reportedIn(Project project, List<Path> dependencies) {
    Build build =
        Toolchain.OLDEST.compile(
            project.delete("out"),
            List.of(),
            "-XepDisableAllChecks -Xep:ForgottenProvider",
            "-encoding",
            "UTF-8",
            "-Xmaxwarns",
            "10000",
            "--class-path",
            Project.join(dependencies));
    return REPORTED
        .matcher(build.assertSucceeded().output())
        .results()
        .map(match -> match.group(1).replaceFirst(".*\\.", ""))
        .toList();
  }
}
