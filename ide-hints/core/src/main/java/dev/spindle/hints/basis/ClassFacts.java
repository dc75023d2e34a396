package dev.spindle.hints.basis;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ClassOutline;
import dev.spindle.audit.classfile.Names;
import dev.spindle.hints.build.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What the classes of one source show. They tell the types of its expressions, as no text does.
 *
 * @param stamp of the files' sizes and dates, taken before they were read
 * @param content the fingerprint of their bytes
 * @param header of what a check can learn of any class without asking for its file
 * @param members of what other files' code can use
 * @param mayUseLoader whether the code may handle a ServiceLoader or a generated loader, as it may
 *     wherever a class is missing or damaged
 * @param receivers the classes to whose methods the code may hand a {@code Class}
 */
public record ClassFacts(
    String stamp,
    String content,
    String header,
    String members,
    boolean mayUseLoader,
    Set<String> receivers) {
  private static final List<String> OF_CLASS =
      List.of("Ljava/lang/Class;", "Ljava/lang/reflect/Type;");

  /** Every type that a Class has. */
  private static final List<String> OF_ANYTHING =
      List.of(
          "Ljava/lang/Class;",
          "Ljava/lang/Object;",
          "Ljava/io/Serializable;",
          "Ljava/lang/constant/Constable;",
          "Ljava/lang/invoke/TypeDescriptor",
          "Ljava/lang/reflect/AnnotatedElement;",
          "Ljava/lang/reflect/GenericDeclaration;",
          "Ljava/lang/reflect/Type;");

  /** {@code loaders} are the top-level classes that Spindle has generated. */
  public static ClassFacts read(
      List<String> topLevels, SourceFacts source, ClassOutput output, Set<String> loaders) {
    Map<Path, BasicFileAttributes> files = output.filesOf(topLevels);
    Fingerprint content = new Fingerprint();
    Fingerprint header = new Fingerprint();
    Fingerprint members = new Fingerprint();
    boolean mayUseLoader = !topLevels.stream().allMatch(output::has);
    Set<String> receivers = new TreeSet<>();
    try {
      List<ClassBytes> classes = new ArrayList<>();
      boolean handlesClasses = source.hasClassLiteral();
      for (Path file : files.keySet()) {
        byte[] bytes = Files.readAllBytes(file);
        content.add(file.toString()).add(bytes);
        ClassBytes one = new ClassBytes(bytes);
        classes.add(one);
        handlesClasses |= one.mentions("java/lang/Class");
      }
      for (ClassBytes one : classes) {
        ClassOutline outline = ClassOutline.of(one);
        if (!outline.header().isEmpty()) {
          header.add(outline.header());
          members.add(outline.members());
        }
        mayUseLoader |=
            outline.mayHoldLoader()
                || one.mentions("java/util/ServiceLoader")
                || (!loaders.isEmpty()
                    && one.namedClasses().stream()
                        .anyMatch(name -> loaders.contains(Names.topLevelOf(name))));
        receivers.addAll(one.calledWithAnyOf(handlesClasses ? OF_ANYTHING : OF_CLASS));
      }
    } catch (IOException damaged) {
      mayUseLoader = true;
    }
    receivers.forEach(header::add);
    return new ClassFacts(
        new Fingerprint().add(files).text(),
        content.text(),
        header.text(),
        members.text(),
        mayUseLoader,
        receivers);
  }
}
