package dev.spindle.checks.support.forgotten;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Modifiers;
import dev.spindle.checks.fix.Names;
import dev.spindle.checks.report.Repair;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.OtherTool;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** The edits that register a class in the way of its siblings. Each is for a person to choose. */
public record Registering(Candidate candidate, TypeElement service, TreePath declaration) {
  private JavacCompilation compilation() {
    return candidate.compilation();
  }

  private ModuleSources module() {
    return candidate.module();
  }

  private Optional<OtherTool> toolOfSiblings() {
    return candidate.siblingsFor(service).stream()
        .flatMap(sibling -> sibling.getAnnotationMirrors().stream())
        .flatMap(
            mirror -> OtherTool.registering(Hierarchy.nameOf(mirror.getAnnotationType())).stream())
        .findFirst();
  }

  /**
   * A build plugin offers Spindle's annotation to every project, also to one that has never wanted
   * it.
   */
  public boolean prefersEntry() {
    return toolOfSiblings().isEmpty()
        && (handWritten().isPresent()
            || (module().registrations().isEmpty()
                && compilation().definitionOf(service).isEmpty()));
  }

  public Optional<Fix> annotation() {
    Optional<OtherTool> tool = toolOfSiblings();
    SourceText source = compilation().textOf(declaration);
    if (!source.isWritten(declaration.getLeaf()) || (tool.isEmpty() && !module().seesSpindle())) {
      return Optional.empty();
    }
    String name = tool.map(OtherTool::annotation).orElse(AnnotationUse.PROVIDER);
    Fix fix = new Fix("Add @" + name.substring(name.lastIndexOf('.') + 1), source).asGuess();
    Names names = Names.around(compilation(), declaration);
    String text =
        "@%s(%s%s.class)"
            .formatted(
                names.imported(name, fix),
                tool.equals(Optional.of(OtherTool.NETBEANS)) ? "service = " : "",
                names.of(service));
    return Optional.of(fix.with(new Modifiers(source, declaration.getLeaf()).annotate(text)));
  }

  private String fileName() {
    return compilation().binaryName(service);
  }

  private Optional<ServiceFileContent> handWritten() {
    return module().serviceFiles().inSourceTree().stream()
        .filter(file -> file.name().equals(fileName()))
        .findFirst();
  }

  public String entryInWords() {
    return "List %s in %s/%s"
        .formatted(
            compilation().binaryName(candidate.type()), ServiceFileFormat.FOLDER, fileName());
  }

  /** Absent where some tool writes the file, since a second one would replace that. */
  public Optional<Repair> entry() {
    String entry = compilation().binaryName(candidate.type());
    String title = entryInWords();
    Optional<ServiceFileContent> file = handWritten();
    if (file.isPresent()) {
      String raw = new String(file.get().bytes(), ISO_8859_1);
      String newline = raw.contains("\r\n") ? "\r\n" : "\n";
      String text = (raw.isEmpty() || raw.endsWith("\n") ? "" : newline) + entry + newline;
      return Optional.of(
          new Repair(title, file.get().path(), raw.length(), raw.length(), text, false, true));
    }
    if (module().serviceFiles().inOutput().stream()
        .anyMatch(other -> other.name().equals(fileName()))) {
      return Optional.empty();
    }
    List<Path> roots = module().folders().resourceRoots();
    return Stream.concat(roots.stream().filter(root -> root.endsWith("resources")), roots.stream())
        .findFirst()
        .map(root -> root.resolve(ServiceFileFormat.FOLDER).resolve(fileName()))
        .map(path -> new Repair(title, path, 0, 0, entry + "\n", false, true));
  }
}
