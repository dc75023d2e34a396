package dev.spindle.generator;

import dev.spindle.generator.source.SourceFile;
import dev.spindle.generator.source.Surroundings;
import dev.spindle.model.GeneratedName;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Element;
import javax.tools.JavaFileObject;

/** Hands generated sources to the compiler. */
record SourceOutput(CompilerAccess compiler) {

  Surroundings surroundings() {
    return new Surroundings(
        compiler.elements(), compiler.module(), compiler.environment.getSourceVersion());
  }

  /** Returns false if another class has the name. */
  boolean write(SourceFile file) {
    String name = file.name().canonicalName();
    try {
      try (Writer writer =
          compiler
              .environment
              .getFiler()
              .createSourceFile(compiler.filerPrefix + name, file.origins().toArray(Element[]::new))
              .openWriter()) {
        writer.write(file.text());
        return true;
      } catch (FilerException exists) {
        return isEarlierOutput(file);
      }
    } catch (IOException e) {
      compiler.fail("Spindle could not write %s: %s".formatted(name, e));
      return true;
    }
  }

  /** Some builds pass the last build's generated sources back to the compiler. */
  private boolean isEarlierOutput(SourceFile file) throws IOException {
    Optional<JavaFileObject> existing =
        compiler
            .findType(file.name().canonicalName())
            .flatMap(type -> compiler.javac.flatMap(javac -> javac.sourceOf(type)));
    if (existing.isEmpty()) {
      return false;
    }
    String text = existing.get().getCharContent(true).toString();
    if (!GeneratedName.isGenerated(text)) {
      return false;
    }
    if (!text.lines().toList().equals(file.text().lines().toList())) {
      compiler.fail(
          ("%s was generated from other annotations, and cannot be replaced while it is among the"
                  + " sources to compile. Delete it, and compile again.")
              .formatted(existing.get().getName()));
    }
    return true;
  }
}
