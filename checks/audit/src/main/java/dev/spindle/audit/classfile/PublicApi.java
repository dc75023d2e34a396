package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** What a class shows to those who compile against it. */
public final class PublicApi {
  private PublicApi() {}

  /**
   * Whether callers can hand it a service, as an argument or an annotation's value. A subtype that
   * takes one is a decorator, and does not count.
   */
  public static boolean takes(ClassBytes bytes, String service) throws IOException {
    String name = Names.internal(service);
    return bytes.fromOutline(
        node ->
            (node.access & Opcodes.ACC_PUBLIC) != 0
                && !node.name.equals(name)
                && !ClassFile.supertypesOf(node).contains(service)
                && node.methods.stream()
                    .filter(method -> (method.access & Opcodes.ACC_PUBLIC) != 0)
                    .map(method -> inputsOf(method, node))
                    .anyMatch(
                        text ->
                            text.contains("L" + name + ";") || text.contains("L" + name + "<")));
  }

  private static String inputsOf(MethodNode method, ClassNode owner) {
    String signature = method.signature == null ? method.desc : method.signature;
    return (owner.access & Opcodes.ACC_ANNOTATION) != 0
        ? signature
        : signature.substring(0, signature.indexOf(')'));
  }

  public static List<String> annotationsOf(ClassBytes bytes) throws IOException {
    return bytes.fromOutline(
        node ->
            Stream.of(node.visibleAnnotations, node.invisibleAnnotations)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .map(annotation -> Type.getType(annotation.desc).getClassName())
                .toList());
  }
}
