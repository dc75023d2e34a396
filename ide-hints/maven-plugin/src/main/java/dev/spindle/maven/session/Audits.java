package dev.spindle.maven.session;

import dev.spindle.audit.Audit;
import dev.spindle.audit.Settings;
import dev.spindle.audit.application.Progress;
import dev.spindle.audit.application.Role;
import dev.spindle.audit.application.SourceTree;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.output.SarifReport;
import dev.spindle.audit.output.ServicesFormat;
import dev.spindle.audit.output.TextReport;
import dev.spindle.audit.report.Finding;
import dev.spindle.audit.report.Ignore;
import dev.spindle.audit.report.Report;
import dev.spindle.hints.build.Message;
import dev.spindle.hints.build.ReportFolder;
import dev.spindle.maven.output.Memory;
import dev.spindle.maven.project.FileTree;
import dev.spindle.maven.project.Jdk;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.model.OtherLanguages;
import dev.spindle.model.Printable;
import dev.spindle.model.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.jar.JarFile;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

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
    Options options) {
  private static final Logger LOG = LoggerFactory.getLogger(Audits.class);

  /** The user's settings. Without a release, it is that of the JDK that compiled the project. */
  public record Options(Role role, boolean modulePath, OptionalInt release, List<Ignore> ignores) {}

  /**
   * Returns the number of errors. Unless {@code always}, a plain library without services is left
   * out.
   */
  public int check(boolean always) throws IOException {
    Set<Finding> findings = new LinkedHashSet<>();
    Set<String> gaps = new LinkedHashSet<>();
    int errors = 0;
    boolean audited = false;
    for (Artefact artefact : Artefact.allOf(session, project, resolved)) {
      if (!always && !matters(artefact)) {
        continue;
      }
      audited = true;
      Report report;
      try (Audit audit = open(artefact)) {
        report = audit.check();
      }
      for (Finding finding : report.findings()) {
        // A thin jar and the fat one beside it share their dependencies' faults.
        String text = String.join(System.lineSeparator(), TextReport.linesOf(finding));
        if (findings.stream()
            .noneMatch(
                other ->
                    other.place().equals(finding.place())
                        && other.message().equals(finding.message()))) {
          findings.add(finding);
          errors += finding.level() == Level.ERROR ? 1 : 0;
          Checks.print(
              new Message(
                  finding.level() == Level.ERROR ? Message.Level.ERROR : Message.Level.WARNING,
                  "",
                  text));
        }
      }
      report.gaps().stream()
          .filter(gaps::add)
          .forEach(gap -> LOG.error("{}", Printable.escape(gap)));
      LOG.info("{}: {}", artefact.file().getFileName(), TextReport.summary(report));
    }
    Path sarif = Memory.folderOf(project).resolve("audit.sarif");
    if (audited) {
      Files.createDirectories(sarif.resolveSibling(""));
      ReportFolder.replace(
          sarif,
          new SarifReport(build.reports().root())
              .of(
                  new Report(
                      List.copyOf(findings),
                      errors,
                      findings.size() - errors,
                      List.copyOf(gaps),
                      0)));
    } else {
      Files.deleteIfExists(sarif);
    }
    return errors + gaps.size();
  }

  /** Of the artefact that the most packaging went into. */
  public Optional<String> services(ServicesFormat format) throws IOException {
    List<Artefact> artefacts = Artefact.allOf(session, project, resolved);
    if (artefacts.isEmpty()) {
      return Optional.empty();
    }
    try (Audit audit = open(artefacts.get(artefacts.size() - 1))) {
      ServicesFormat.Written written = format.write(audit.launch());
      written.warnings().forEach(warning -> LOG.warn("{}", Printable.escape(warning)));
      if (!audit.gaps().isEmpty()) {
        throw new IOException(Printable.escape(audit.gaps().get(0)));
      }
      return Optional.of(written.text());
    }
  }

  /** The faults of a library's dependencies are for the applications that use it. */
  private boolean matters(Artefact artefact) throws IOException {
    SourceSet main = build.sourcesOf(session, project, false);
    if (!artefact.isPlain()
        || options.role() == Role.APPLICATION
        || build.memoryOf(project, false).tracesOf(main).services()
        || main.compilations().stream().anyMatch(one -> OtherLanguages.areAmong(one.roots()))
        || !SourceTree.serviceFilesIn(SourceSet.resourcesOf(project, true)).isEmpty()) {
      return true;
    }
    try (JarFile jar = new JarFile(artefact.file().toFile())) {
      return jar.getManifest() != null
          && jar.getManifest().getMainAttributes().getValue("Main-Class") != null;
    }
  }

  private Audit open(Artefact artefact) throws IOException {
    List<Path> paths = new ArrayList<>(List.of(artefact.file()));
    paths.addAll(artefact.beside());
    Path classes = SourceSet.classesOf(project, false);
    List<Path> inputs = new ArrayList<>(artefact.merged());
    // The first input is taken for the user's own, so a project without classes needs a stand-in.
    if (FileTree.of(classes).keySet().stream()
        .anyMatch(
            file ->
                file.toString().endsWith(".class")
                    || file.startsWith(classes.resolve(ServiceFileFormat.FOLDER)))) {
      inputs.add(0, classes);
    } else if (!inputs.isEmpty()) {
      Path standIn = Memory.folderOf(project).resolve("no-classes");
      Files.write(
          Files.createDirectories(standIn.resolve(ServiceFileFormat.FOLDER)).resolve("none"),
          new byte[0]);
      inputs.add(0, standIn);
    }
    int release =
        options
            .release()
            .orElse(
                build.sourcesOf(session, project, false).compilations().stream()
                    .mapToInt(one -> one.jdk().release())
                    .max()
                    .orElse(Jdk.MAVENS.release()));
    return new Audit(
        new Settings(
            paths,
            inputs,
            options.modulePath() && artefact.file().toString().endsWith(".jar"),
            OptionalInt.of(release),
            options.role(),
            options.ignores(),
            new SourceTree(
                SourceSet.resourcesOf(project, false), SourceSet.resourcesOf(project, true))),
        new Progress());
  }
}
