package dev.spindle.audit.classfile;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What a class shows to other sources, as texts to compare. A local class shows nothing.
 *
 * @param header its name, modifiers and supertypes, and the ways in which ServiceLoader can make it
 * @param members its generic signature, its methods, and its fields with their constants
 * @param hasIterableField whether it has a field in which a ServiceLoader could lie unnamed
 */
public record ClassOutline(String header, String members, boolean hasIterableField) {
  public static ClassOutline of(ClassBytes bytes) throws IOException {
    return bytes.fromOutline(ClassOutline::of);
  }

  private static ClassOutline of(ClassNode node) {
    StringBuilder header = new StringBuilder();
    StringBuilder members = new StringBuilder();
    boolean hasIterableField = false;
    append(header, node.name, node.access, node.superName, node.interfaces);
    for (InnerClassNode nested : node.innerClasses) {
      if (node.name.equals(nested.name)) {
        append(header, nested.access);
      }
    }
    append(members, node.signature);
    for (FieldNode field : node.fields) {
      hasIterableField |= field.desc.equals("Ljava/lang/Iterable;");
      if (isWritten(field.access)) {
        append(members, field.access, field.name, field.desc, field.signature, field.value);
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
      }
    }
    return node.outerClass == null
        ? new ClassOutline(header.toString(), members.toString(), hasIterableField)
        : new ClassOutline("", "", hasIterableField);
  }

  private static boolean isWritten(int access) {
    return (access & Opcodes.ACC_SYNTHETIC) == 0;
  }

  private static void append(StringBuilder text, @Nullable Object... parts) {
    for (Object part : parts) {
      text.append(part).append(' ');
    }
    text.append('\n');
  }
}
