package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A class or static member that an annotation says is a provider.
 *
 * @param member the field or method that a generated class forwards to; "" for the class itself
 * @param services the one that it names, or else those that could be inferred, the likeliest first
 * @param inferred whether it names none
 * @param kotlin whether it was compiled from Kotlin
 */
public record AnnotatedProvider(
    String annotation,
    String owner,
    String member,
    List<String> services,
    boolean inferred,
    boolean kotlin) {
  private static final Set<String> IMPLIED =
      Set.of("java.lang.Object", "java.lang.Enum", "java.lang.Record");

  public static List<AnnotatedProvider> in(ClassBytes bytes) throws IOException {
    return bytes.fromOutline(AnnotatedProvider::in);
  }

  private static List<AnnotatedProvider> in(ClassNode node) {
    List<AnnotatedProvider> found = new ArrayList<>();
    List<String> supertypes =
        ClassFile.supertypesOf(node).stream().filter(type -> !IMPLIED.contains(type)).toList();
    Optional<MethodNode> factory = node.methods.stream().filter(ClassFile::isFactory).findFirst();
    if (factory.isPresent()) {
      List<String> inferred = new ArrayList<>(supertypes);
      inferred.add(0, Type.getReturnType(factory.get().desc).getClassName());
      add(node, node.invisibleAnnotations, "provider", inferred, found);
    } else if ((node.access & Opcodes.ACC_ENUM) != 0) {
      for (FieldNode field : node.fields) {
        if ((field.access & Opcodes.ACC_ENUM) != 0) {
          add(node, node.invisibleAnnotations, field.name, supertypes, found);
        }
      }
    } else {
      add(node, node.invisibleAnnotations, "", supertypes, found);
    }
    for (FieldNode field : node.fields) {
      if (field.invisibleAnnotations != null) {
        add(
            node,
            field.invisibleAnnotations,
            field.name,
            List.of(Type.getType(field.desc).getClassName()),
            found);
      }
    }
    for (MethodNode method : node.methods) {
      if (method.invisibleAnnotations != null) {
        add(
            node,
            method.invisibleAnnotations,
            method.name,
            List.of(Type.getReturnType(method.desc).getClassName()),
            found);
      }
    }
    if ((node.access & Opcodes.ACC_ABSTRACT) == 0) {
      for (AnnotationNode use :
          Annotations.find(node.invisibleAnnotations, Annotations.AUTO_SERVICE).stream().toList()) {
        for (Object service : Annotations.values(use, "value")) {
          found.add(of("@AutoService", node, "", List.of(((Type) service).getClassName()), false));
        }
      }
    }
    return found;
  }

  private static void add(
      ClassNode node,
      @Nullable List<AnnotationNode> annotations,
      String member,
      List<String> inferred,
      List<AnnotatedProvider> found) {
    List<Object> uses = new ArrayList<>();
    Annotations.find(annotations, Annotations.PROVIDER).ifPresent(uses::add);
    Annotations.find(annotations, Annotations.PROVIDERS)
        .ifPresent(list -> uses.addAll(Annotations.values(list, "value")));
    for (Object use : uses) {
      Optional<String> named = Annotations.type((AnnotationNode) use, "value");
      List<String> services = named.map(List::of).orElse(inferred);
      if (!services.isEmpty()) {
        found.add(of("@ServiceProvider", node, member, services, named.isEmpty()));
      }
    }
  }

  private static AnnotatedProvider of(
      String annotation, ClassNode node, String member, List<String> services, boolean inferred) {
    boolean kotlin = Annotations.find(node.visibleAnnotations, "kotlin/Metadata;").isPresent();
    return new AnnotatedProvider(
        annotation, Names.binary(node.name), member, services, inferred, kotlin);
  }

  public String describe() {
    return member.isEmpty() ? owner : owner + "." + member;
  }
}
