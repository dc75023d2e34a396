package dev.spindle.checks.fix;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Edits the keywords and annotations in front of a class, method or field. */
public record Modifiers(SourceText source, Tree declaration) {

  public static ModifiersTree of(Tree declaration) {
    if (declaration instanceof ClassTree type) {
      return type.getModifiers();
    }
    return declaration instanceof MethodTree method
        ? method.getModifiers()
        : ((VariableTree) declaration).getModifiers();
  }

  Edit makePublic() {
    return replace("private", "public")
        .or(() -> replace("protected", "public"))
        .orElseGet(() -> Edit.insert(firstKeyword(), "public "));
  }

  Edit makeStatic() {
    int at = firstKeyword();
    for (String before : List.of("public", "protected", "private", "abstract")) {
      OptionalInt found = find(before);
      if (found.isPresent()) {
        at = Math.max(at, source.skipTrivia(found.getAsInt() + before.length()));
      }
    }
    // Not an insertion, so that it cannot come before a "public" that another fix puts here.
    return new Edit(at, at + 1, "static " + source.text().charAt(at));
  }

  Optional<Edit> replace(String keyword, String replacement) {
    return find(keyword).stream()
        .mapToObj(at -> new Edit(at, at + keyword.length(), replacement))
        .findFirst();
  }

  Optional<Edit> remove(String keyword) {
    return find(keyword).stream()
        .mapToObj(at -> source.remove(at, at + keyword.length()))
        .findFirst();
  }

  /** Adds an annotation in front, on a line of its own if the declaration starts one. */
  public Edit annotate(String annotation) {
    int start = source.start(declaration);
    return Edit.insert(start, annotation + source.gapBefore(start));
  }

  private List<? extends AnnotationTree> annotations() {
    return of(declaration).getAnnotations().stream().filter(source::isWritten).toList();
  }

  /** The first word of the declaration that is not part of an annotation. */
  private int firstKeyword() {
    int at = source.start(declaration);
    for (AnnotationTree annotation : annotations()) {
      if (source.start(annotation) == at) {
        at = source.skipTrivia(source.end(annotation));
      }
    }
    return at;
  }

  private OptionalInt find(String keyword) {
    int from = source.start(declaration);
    for (AnnotationTree annotation : annotations()) {
      OptionalInt found = source.find(keyword, from, source.start(annotation));
      if (found.isPresent()) {
        return found;
      }
      from = source.end(annotation);
    }
    return source.find(keyword, from, source.end(of(declaration)));
  }
}
