package dev.spindle.maven.session;

import dev.spindle.audit.application.SourceTree;
import dev.spindle.audit.build.Artefact;
import dev.spindle.audit.build.AuditChoices;
import dev.spindle.audit.build.BuildAudit;
import dev.spindle.audit.output.ServicesFormat;
import dev.spindle.maven.output.Memory;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.model.OtherLanguages;
import java.io.IOException;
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
   * Returns the number of errors. Unless {@code always}, a plain library without services is left
   * out.
   */
  public int check(boolean always) throws IOException {
    List<Artefact> artefacts = Packages.allOf(session, project, resolved);
    return audit()
        .check(
            artefacts, always || (!artefacts.isEmpty() && hasServices()), build.reports().root());
  }

  /** Of the artefact that the most packaging went into. */
  public Optional<String> services(ServicesFormat format) throws IOException {
    return audit().services(Packages.allOf(session, project, resolved), format);
  }

  private boolean hasServices() throws IOException {
    SourceSet main = build.sourcesOf(session, project, false);
    return build.memoryOf(project, false).tracesOf(main).services()
        || main.compilations().stream().anyMatch(one -> OtherLanguages.areAmong(one.roots()))
        || !SourceTree.serviceFilesIn(SourceSet.resourcesOf(project, true)).isEmpty();
  }

  private BuildAudit audit() throws IOException {
    return new BuildAudit(
        choices,
        SourceSet.classesOf(project, false),
        new SourceTree(SourceSet.resourcesOf(project, false), SourceSet.resourcesOf(project, true)),
        Memory.folderOf(project),
        SharedBuild.USER);
  }
}
