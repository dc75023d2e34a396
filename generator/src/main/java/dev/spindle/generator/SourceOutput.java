package dev.spindle.generator;

import dev.spindle.generator.source.GeneratedFile;
import dev.spindle.generator.source.Surroundings;
import dev.spindle.model.GeneratedName;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Element;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Hands generated sources to the compiler. */
final class SourceOutput {
  private final CompilerAccess compiler;
  private final KeptSources kept;

  SourceOutput(CompilerAccess compiler) {
    this.compiler = compiler;
    this.kept = new KeptSources(compiler);
  }

  Surroundings surroundings() {
    return new Surroundings(
        compiler.elements(), compiler.module(), compiler.environment.getSourceVersion());
  }

  /** Returns false if another class has the name. */
  boolean write(GeneratedFile file) {
    try {
      if (kept.keeps(file)) {
        return true;
      }
      for (GeneratedFile sibling : kept.releaseBeside(file)) {
        create(sibling);
      }
      return create(file);
    } catch (IOException e) {
      compiler.fail("Spindle could not write %s: %s".formatted(file.name().canonicalName(), e));
      return true;
    }
  }

  private boolean create(GeneratedFile file) throws IOException {
    if (compiler.isEclipse() && isUsersClass(file.name())) {
      return false;
    }
    String name = compiler.filerPrefix + file.name().canonicalName();
    try (Writer writer =
        compiler
            .filerFor(file.origins())
            .createSourceFile(name, file.origins().toArray(Element[]::new))
            .openWriter()) {
      writer.write(file.text());
      compiler.observer.wrote(file);
      return true;
    } catch (FilerException exists) {
      return isEarlierOutput(file);
    }
  }

  /** Eclipse's Filer hands out the name of one of the user's classes, as no other does. */
  private boolean isUsersClass(GeneratedName name) throws IOException {
    // The folder of generated sources may be a source root, where the file would be overwritten.
    Optional<String> existing = existingSource(name);
    if (existing.isPresent()) {
      return !GeneratedName.isGenerated(existing.get());
    }
    String canonical = name.canonicalName();
    return compiler.findType(canonical).filter(type -> !Surroundings.isMarked(type)).isPresent()
        && (compiler.compiledByEclipse.contains(canonical)
            || compiler
                .folder(StandardLocation.CLASS_OUTPUT, false)
                .exists(canonical.replace('.', '/') + ".class"));
  }

  /**
   * The Filer refuses to replace the last build's output if that is passed back as a source, or,
   * with ecj, if it is on the class path.
   */
  private boolean isEarlierOutput(GeneratedFile file) throws IOException {
    Optional<String> earlier = existingSource(file.name()).filter(GeneratedName::isGenerated);
    if (earlier.isPresent()
        && !earlier.get().lines().toList().equals(file.text().lines().toList())) {
      compiler.fail(
          ("%s.java was generated from other annotations, and the compiler will not replace it."
                  + " Delete it and its class files, and compile again.")
              .formatted(file.name().simpleName()));
    }
    return earlier.isPresent();
  }

  private Optional<String> existingSource(GeneratedName name) throws IOException {
    if (compiler.javac.isEmpty()) {
      return compiler
          .folder(StandardLocation.SOURCE_OUTPUT, false)
          .read(name.canonicalName().replace('.', '/') + ".java")
          .map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    }
    Optional<JavaFileObject> source =
        compiler.findType(name.canonicalName()).flatMap(compiler.javac.get()::sourceOf);
    return source.isPresent()
        ? Optional.of(source.get().getCharContent(true).toString())
        : Optional.empty();
  }
}
