package dev.spindle.audit.classfile;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;

/** Finds annotations by the ends of their descriptors, since relocation changes the starts. */
final class Annotations {
  static final String PROVIDER = "dev/spindle/ServiceProvider;";
  static final String PROVIDERS = "dev/spindle/ServiceProvider$List;";
  static final String DEFINITION = "dev/spindle/ServiceDefinition;";
  static final String ID = "dev/spindle/ServiceId;";
  static final String FILTER = "dev/spindle/ServiceFilter;";
  static final String SORTER = "dev/spindle/ServiceSorter;";
  static final String AUTO_SERVICE = "auto/service/AutoService;";

  private Annotations() {}

  static Optional<AnnotationNode> find(@Nullable List<AnnotationNode> annotations, String ending) {
    return annotations == null
        ? Optional.empty()
        : annotations.stream().filter(annotation -> annotation.desc.endsWith(ending)).findFirst();
  }

  /** An attribute, if it was written. */
  static Optional<Object> value(AnnotationNode annotation, String name) {
    for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
      if (annotation.values.get(i).equals(name)) {
        return Optional.of(annotation.values.get(i + 1));
      }
    }
    return Optional.empty();
  }

  /** The elements of an attribute, which older versions of AutoService did not make an array. */
  static List<?> values(AnnotationNode annotation, String name) {
    return value(annotation, name)
        .<List<?>>map(value -> value instanceof List<?> list ? list : List.of(value))
        .orElse(List.of());
  }

  /** A class-valued attribute, unless it stands for "none". */
  static Optional<String> type(AnnotationNode annotation, String name) {
    return value(annotation, name)
        .map(type -> ((Type) type).getClassName())
        .filter(
            type -> !type.matches("java\\.lang\\.Void|.*dev\\.spindle\\.ServiceDefinition\\$.*"));
  }

  static boolean flag(AnnotationNode annotation, String name) {
    return value(annotation, name).filter(Boolean.TRUE::equals).isPresent();
  }

  static String constant(AnnotationNode annotation, String name, String otherwise) {
    return value(annotation, name).map(value -> ((String[]) value)[1]).orElse(otherwise);
  }
}
