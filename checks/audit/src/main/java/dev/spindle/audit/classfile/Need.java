package dev.spindle.audit.classfile;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What a caller of ServiceLoader does when there is no provider. */
public enum Need {
  /** It drops the loader at once, as a hint to a shrinker does, and so never reads a file. */
  UNUSED,
  /** It goes on, or that cannot be told. */
  NONE,
  /** It looks, and throws an exception of its own. */
  COMPLAINS,
  /** It takes one without looking, as with {@code orElseThrow} or {@code next}. */
  TAKES;

  static Need at(MethodNode method, ValueSources values, AbstractInsnNode load) {
    if (load.getNext() != null && load.getNext().getOpcode() == Opcodes.POP) {
      return UNUSED;
    }
    return load instanceof MethodInsnNode call ? new EmptyLoad(method, values, call).need() : NONE;
  }

  public boolean fails() {
    return this == COMPLAINS || this == TAKES;
  }

  /** The need of a method that has a call with this one. */
  Need through(MethodNode method, AbstractInsnNode call) {
    return fails() && EmptyLoad.isSurvived(method, call) ? NONE : this;
  }
}
