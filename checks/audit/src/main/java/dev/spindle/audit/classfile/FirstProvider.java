package dev.spindle.audit.classfile;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Recognises {@code findFirst()}, and one {@code iterator().next()} outside a loop. */
record FirstProvider(MethodNode method, ValueSources values) {
  /** Calls that keep the providers and their order. */
  private static final Set<String> PASSES_ON = Set.of("iterator", "stream", "map");

  boolean isTakenFrom(AbstractInsnNode load) {
    Set<AbstractInsnNode> providers = new HashSet<>(Set.of(load));
    int taken = 0;
    for (AbstractInsnNode next = load.getNext(); next != null; next = next.getNext()) {
      if (!(next instanceof MethodInsnNode call)
          || call.getOpcode() == Opcodes.INVOKESTATIC
          || Collections.disjoint(
              providers, values.of(call, Type.getArgumentCount(call.desc)).instructions())) {
        continue;
      }
      if (PASSES_ON.contains(call.name)) {
        providers.add(call);
      } else if (call.name.equals("findFirst") || (call.name.equals("next") && !isInLoop(call))) {
        taken++;
      } else if (!call.name.equals("hasNext")) {
        return false;
      }
    }
    return taken == 1;
  }

  private boolean isInLoop(AbstractInsnNode instruction) {
    int index = method.instructions.indexOf(instruction);
    for (AbstractInsnNode next = instruction; next != null; next = next.getNext()) {
      if (next instanceof JumpInsnNode jump && method.instructions.indexOf(jump.label) < index) {
        return true;
      }
    }
    return false;
  }
}
