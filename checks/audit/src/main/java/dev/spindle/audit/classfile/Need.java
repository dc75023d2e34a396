package dev.spindle.audit.classfile;

import java.util.regex.Pattern;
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
  /** It takes one without looking, as with {@code next}, and so throws NoSuchElementException. */
  TAKES,
  /** The same, but it throws an exception of its own choice. */
  INSISTS;

  private static final Pattern CATCH_ABSENCE =
      Pattern.compile("java/(lang/(Throwable|(Runtime)?Exception)|util/NoSuchElementException)");

  static Need at(MethodNode method, ValueSources values, AbstractInsnNode load) {
    if (load.getNext() != null && load.getNext().getOpcode() == Opcodes.POP) {
      return UNUSED;
    }
    return load instanceof MethodInsnNode call ? new EmptyLoad(method, values, call).need() : NONE;
  }

  public boolean fails() {
    return this != UNUSED && this != NONE;
  }

  /** The need of a method that has a call with this one. */
  Need through(MethodNode method, AbstractInsnNode call) {
    if (!fails()) {
      return this;
    }
    Exits exits =
        new Exits(
            method,
            next -> next.equals(call) ? Exits.Effect.THROWS : Exits.Effect.ANY,
            this::mayBeCaughtBy);
    if (exits.canReturnFrom(call) || exits.loops()) {
      return NONE;
    }
    return this == TAKES && exits.wasCaught() ? INSISTS : this;
  }

  boolean mayBeCaughtBy(String handler) {
    return this != TAKES || CATCH_ABSENCE.matcher(handler).matches();
  }
}
