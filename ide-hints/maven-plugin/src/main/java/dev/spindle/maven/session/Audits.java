package dev.spindle.maven.session;

import dev.spindle.audit.application.SourceTree;
import dev.spindle.audit.build.Artefact;
import dev.spindle.audit.build.AuditChoices;
import dev.spindle.audit.build.BuildAudit;
import dev.spindle.audit.build.OwnOutput;
import dev.spindle.audit.output.ServicesFormat;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.output.StaleFiles;
import dev.spindle.maven.project.SourceSet;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/**
 * Audits what a project has packaged.
 *
 * @param project as it was packaged, which in a forked lifecycle is a copy
 * @param resolved the one whose dependencies Maven has resolved
 */
public record Audits(
    SharedBuild build,
    MavenSession session,
    MavenProject project,
    MavenProject resolved,
    AuditChoices choices) {

  /**
   * Returns the number of errors. Unless the audit was {@code named}, a plain library without
   * services is left out, and what cannot be read is no error.
   */
  public int check(boolean named) throws IOException {
    List<Artefact> artefacts = Packages.allOf(session, project, resolved);
    SourceSet main = build.sources().asCompiled(session, project, false);
    boolean all = named || (!artefacts.isEmpty() && hasServices(main));
    if (all && !artefacts.isEmpty() && isUncompiled(main)) {
      Files.deleteIfExists(SourceSet.spindleFolderOf(project).resolve(BuildAudit.REPORT));
      throw new IOException(
          "%s holds no class, so %s has none of the module's classes and providers. A build cache may have skipped the compilation"
              .formatted(main.classes(), artefacts.get(0).file().getFileName()));
    }
    StaleFiles.inArchives(artefacts, main.state(Outputs.SERVICE_FILES)).forEach(build::warnOnce);
    return audit().check(artefacts, all, named, build.reports().root());
  }

  private static boolean isUncompiled(SourceSet main) throws IOException {
    return main.compilations().stream()
            .filter(one -> one.classes().equals(main.classes()) && !one.proc().equals("only"))
            .flatMap(one -> main.sourcesOf(one).stream())
            .anyMatch(source -> !source.endsWith("package-info.java"))
        && FileTree.classesIn(main.classes()).isEmpty();
  }

  /** Of the artefact that the most packaging went into. */
  public Optional<String> services(ServicesFormat format) throws IOException {
    return audit().services(Packages.allOf(session, project, resolved), format);
  }

  private boolean hasServices(SourceSet main) throws IOException {
    return build.sources().hasServices(main)
        || main.files().stream().anyMatch(file -> !file.toString().endsWith(".java"))
        || !SourceTree.serviceFilesIn(SourceSet.resourcesOf(project, true)).isEmpty();
  }

  private BuildAudit audit() throws IOException {
    return new BuildAudit(
        choices,
        OwnOutput.in(List.of(SourceSet.classesOf(project, false))),
        new SourceTree(SourceSet.resourcesOf(project, false), SourceSet.resourcesOf(project, true)),
        SourceSet.spindleFolderOf(project),
        SharedBuild.USER);
  }
}
