package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What relocation leaves alone in a class, to tell it from others of its simple name.
 *
 * @param members the names of its fields and methods
 * @param texts its string constants, some of which relocation rewrites
 */
public record Likeness(Set<String> members, Set<String> texts) {

  public static Likeness of(ClassBytes bytes) throws IOException {
    return bytes.fromCode(
        node -> {
          Likeness likeness = new Likeness(new HashSet<>(), new HashSet<>());
          node.fields.forEach(field -> likeness.members.add(field.name));
          for (MethodNode method : node.methods) {
            likeness.members.add(method.name);
            for (AbstractInsnNode next : method.instructions) {
              if (next instanceof LdcInsnNode constant && constant.cst instanceof String text) {
                likeness.texts.add(text);
              }
            }
          }
          return likeness;
        });
  }

  public long textsSharedWith(Likeness other) {
    return texts.stream().filter(other.texts::contains).count();
  }
}
