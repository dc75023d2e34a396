package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What a class shows to other sources, as texts to compare. A local class shows nothing.
 *
 * @param header its name, modifiers and supertypes, and the ways in which ServiceLoader can make it
 * @param members its generic signature, its methods, its fields with their constants, and the
 *     annotations of all
 * @param mayHoldLoader whether a ServiceLoader could reach it unnamed: in an Iterable field, or as
 *     another class's iterator or stream
 */
public record ClassOutline(String header, String members, boolean mayHoldLoader) {
  private static final String ITERABLE = "Ljava/lang/Iterable;";

  public static ClassOutline of(ClassBytes bytes) throws IOException {
    Set<String> sequences = bytes.usedFields(ClassOutline::isSequence);
    return bytes.fromOutline(node -> of(node, sequences));
  }

  private static boolean isSequence(String descriptor) {
    return descriptor.equals(ITERABLE)
        || descriptor.equals("Ljava/util/Iterator;")
        || descriptor.equals("Ljava/util/Spliterator;")
        || descriptor.startsWith("Ljava/util/stream/");
  }

  private static ClassOutline of(ClassNode node, Set<String> usedSequences) {
    StringBuilder header = new StringBuilder();
    StringBuilder members = new StringBuilder();
    boolean ownIterable = false;
    Set<String> ofOthers = new HashSet<>(usedSequences);
    append(header, node.name, node.access, node.superName, node.interfaces);
    for (InnerClassNode nested : node.innerClasses) {
      if (node.name.equals(nested.name)) {
        append(header, nested.access);
      }
    }
    append(members, node.signature);
    appendNames(members, node.visibleAnnotations, node.invisibleAnnotations);
    for (FieldNode field : node.fields) {
      ownIterable |= field.desc.equals(ITERABLE);
      ofOthers.remove(node.name + "." + field.name);
      if (isWritten(field.access)) {
        append(members, field.access, field.name, field.desc, field.signature, field.value);
        appendNames(members, field.visibleAnnotations, field.invisibleAnnotations);
      }
    }
    for (MethodNode method : node.methods) {
      if (ClassFile.isFactory(method)
          || (method.name.equals("<init>") && method.desc.equals("()V"))) {
        append(header, method.access, method.name, method.desc);
      }
      if (isWritten(method.access) && !method.name.equals("<clinit>")) {
        append(
            members, method.access, method.name, method.desc, method.signature, method.exceptions);
        appendNames(members, method.visibleAnnotations, method.invisibleAnnotations);
      }
    }
    boolean mayHoldLoader = ownIterable || !ofOthers.isEmpty();
    return node.outerClass == null
        ? new ClassOutline(header.toString(), members.toString(), mayHoldLoader)
        : new ClassOutline("", "", mayHoldLoader);
  }

  private static boolean isWritten(int access) {
    return (access & Opcodes.ACC_SYNTHETIC) == 0;
  }

  private static void appendNames(
      StringBuilder text,
      @Nullable List<AnnotationNode> visible,
      @Nullable List<AnnotationNode> invisible) {
    for (List<AnnotationNode> annotations : Arrays.asList(visible, invisible)) {
      if (annotations != null) {
        annotations.forEach(annotation -> append(text, annotation.desc));
      }
    }
  }

  private static void append(StringBuilder text, @Nullable Object... parts) {
    for (Object part : parts) {
      text.append(part).append(' ');
    }
    text.append('\n');
  }
}
