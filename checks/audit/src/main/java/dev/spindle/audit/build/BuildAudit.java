package dev.spindle.audit.build;

import com.google.errorprone.annotations.MustBeClosed;
import dev.spindle.audit.Audit;
import dev.spindle.audit.Settings;
import dev.spindle.audit.application.Coverage;
import dev.spindle.audit.application.Progress;
import dev.spindle.audit.application.Role;
import dev.spindle.audit.application.SourceTree;
import dev.spindle.audit.application.Told;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.output.SarifReport;
import dev.spindle.audit.output.ServicesFormat;
import dev.spindle.audit.output.TextReport;
import dev.spindle.audit.path.Gap;
import dev.spindle.audit.path.PathList;
import dev.spindle.audit.report.Finding;
import dev.spindle.audit.report.Report;
import dev.spindle.sarif.WholeFile;
import dev.spindle.servicefiles.Printable;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Audits what one project has packaged.
 *
 * @param folder where the report goes, and what else the audit has to write
 */
public record BuildAudit(
    AuditChoices choices, OwnOutput own, SourceTree sources, Path folder, BuildLog log) {
  public static final String REPORT = "audit.sarif";

  /**
   * Returns the number of errors. A plain library without services is left out, unless {@code all}.
   * What could not be read counts as an error if {@code strict}, and is a warning if not. Paths in
   * the report are relative to {@code root}.
   */
  public int check(List<Artefact> artefacts, boolean all, boolean strict, Path root)
      throws IOException {
    Map<List<Object>, Finding> findings = new LinkedHashMap<>();
    List<Coverage> read = new ArrayList<>();
    Set<Gap> gaps = new LinkedHashSet<>();
    Set<Gap> unread = new LinkedHashSet<>();
    for (Artefact artefact : artefacts) {
      if (!all && choices.role() != Role.APPLICATION && artefact.isPlainLibrary()) {
        continue;
      }
      Report report;
      try (Audit audit = open(artefact)) {
        report = audit.check();
      }
      for (Finding finding : report.findings()) {
        // A thin jar shares its faults with the fat one beside it, and with a distribution that
        // holds it.
        if (findings.putIfAbsent(keyOf(finding), finding) == null) {
          (isError(finding) ? log.error() : log.warning())
              .accept(String.join(System.lineSeparator(), TextReport.linesOf(finding)));
        }
      }
      read.add(report.coverage());
      report.coverage().gaps().stream()
          .filter(gaps::add)
          .map(gap -> Printable.escape(gap.text()))
          .forEach(strict ? log.error() : log.warning());
      report.coverage().unread().stream()
          .filter(unread::add)
          .map(TextReport::noteOf)
          .forEach(log.note());
      log.note().accept(artefact.file().getFileName() + ": " + TextReport.summary(report));
    }
    int errors = (int) findings.values().stream().filter(BuildAudit::isError).count();
    if (!read.isEmpty()) {
      Coverage last = read.get(read.size() - 1);
      Report whole =
          new Report(
              List.copyOf(findings.values()),
              errors,
              findings.size() - errors,
              last.with(List.copyOf(gaps), List.copyOf(unread)));
      WholeFile.replace(
          Files.createDirectories(folder).resolve(REPORT), new SarifReport(root).of(whole));
    } else {
      Files.deleteIfExists(folder.resolve(REPORT));
    }
    return errors + (strict ? gaps.size() : 0);
  }

  /** Of the last jar or war, or else of the last artefact, if there is one. */
  public Optional<String> services(List<Artefact> artefacts, ServicesFormat format)
      throws IOException {
    if (artefacts.isEmpty()) {
      return Optional.empty();
    }
    Artefact last =
        artefacts.stream()
            .reduce(
                (one, next) ->
                    Artefact.isJarOrWar(next.file()) || !Artefact.isJarOrWar(one.file())
                        ? next
                        : one)
            .orElseThrow();
    try (Audit audit = open(last)) {
      ServicesFormat.Written written = format.write(audit.launch(), audit.coverage());
      written.warnings().stream().map(Printable::escape).forEach(log.warning());
      if (!audit.coverage().gaps().isEmpty()) {
        throw new IOException(Printable.escape(audit.coverage().gaps().get(0).text()));
      }
      written.notes().forEach(log.note());
      return Optional.of(written.text());
    }
  }

  /** The jar's file name stands for its place, wherever it is nested. */
  private static List<Object> keyOf(Finding finding) {
    List<String> levels =
        List.of(finding.place().toString().replace(File.separatorChar, '/').split("!/", -1));
    String jar = levels.get(Math.max(0, levels.size() - 2));
    return List.of(
        jar.substring(jar.lastIndexOf('/') + 1), levels.get(levels.size() - 1), finding.message());
  }

  private static boolean isError(Finding finding) {
    return finding.level() == Level.ERROR;
  }

  @MustBeClosed
  private Audit open(Artefact artefact) throws IOException {
    List<Path> paths = new ArrayList<>(List.of(artefact.file()));
    paths.addAll(artefact.beside());
    return new Audit(
        new Settings(
            PathList.of(paths),
            inputsOf(artefact),
            choices.modulePath() && artefact.file().toString().endsWith(".jar"),
            OptionalInt.of(choices.release()),
            choices.role(),
            choices.ignores(),
            new Told(choices.readBy(), sources, Optional.of(artefact.packager()))),
        new Progress());
  }

  private PathList inputsOf(Artefact artefact) throws IOException {
    if (own.hasClassOrServiceFile()) {
      return own.before(artefact.merged());
    }
    if (artefact.merged().isEmpty() && Artefact.isJarOrWar(artefact.file())) {
      return PathList.NONE;
    }
    // The first input is taken for the user's own, so a project without classes needs a stand-in.
    Path standIn = folder.resolve("no-classes");
    Files.write(
        Files.createDirectories(standIn.resolve(ServiceFileFormat.FOLDER)).resolve("none"),
        new byte[0]);
    return new OwnOutput(List.of(standIn)).before(artefact.merged());
  }
}
