package dev.spindle.audit.classfile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Tells where the operands of one method's instructions come from, through its local variables. */
public final class ValueSources {
  /** The analysis keeps every slot for every instruction. No compiler comes near this. */
  private static final long MAX_SLOTS = 8_000_000;

  private final MethodNode method;
  private final @Nullable Frame<SourceValue>[] frames;

  /**
   * The origins of one operand.
   *
   * @param instructions those that can have made the value
   * @param parameters the method's parameters that it can be, counted from zero
   */
  public record Sources(Set<AbstractInsnNode> instructions, Set<Integer> parameters) {}

  public ValueSources(String owner, MethodNode method) {
    this.method = method;
    if ((long) method.instructions.size() * (method.maxLocals + method.maxStack) > MAX_SLOTS) {
      throw new IllegalArgumentException("The method is too large");
    }
    try {
      frames = new Analyzer<>(new SourceInterpreter()).analyze(owner, method);
    } catch (AnalyzerException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** {@code depth} is 0 for the instruction's last operand, 1 for the one before it, and so on. */
  public Sources of(AbstractInsnNode consumer, int depth) {
    Sources sources = new Sources(new LinkedHashSet<>(), new TreeSet<>());
    Deque<AbstractInsnNode> open = new ArrayDeque<>(operand(consumer, depth));
    Set<AbstractInsnNode> seen = new HashSet<>();
    while (!open.isEmpty()) {
      AbstractInsnNode next = open.remove();
      if (!seen.add(next)) {
        continue;
      }
      switch (next.getOpcode()) {
        case Opcodes.ALOAD -> {
          int slot = ((VarInsnNode) next).var;
          Set<AbstractInsnNode> stores = Objects.requireNonNull(frameAt(next)).getLocal(slot).insns;
          open.addAll(stores);
          if (stores.isEmpty()) {
            parameterIn(slot).ifPresent(sources.parameters()::add);
          }
        }
        case Opcodes.ASTORE, Opcodes.DUP, Opcodes.CHECKCAST -> open.addAll(operand(next, 0));
        default -> {
          if (next instanceof MethodInsnNode call && isNullCheck(call)) {
            open.addAll(operand(call, Type.getArgumentCount(call.desc) - 1));
          } else {
            sources.instructions().add(next);
          }
        }
      }
    }
    return sources;
  }

  static boolean isNullCheck(MethodInsnNode call) {
    return call.owner.equals("java/util/Objects") && call.name.equals("requireNonNull");
  }

  private Set<AbstractInsnNode> operand(AbstractInsnNode consumer, int depth) {
    Frame<SourceValue> frame = frameAt(consumer);
    return frame == null ? Set.of() : frame.getStack(frame.getStackSize() - 1 - depth).insns;
  }

  /** Null in dead code. */
  private @Nullable Frame<SourceValue> frameAt(AbstractInsnNode instruction) {
    return frames[method.instructions.indexOf(instruction)];
  }

  private OptionalInt parameterIn(int slot) {
    int next = ClassFile.isStatic(method) ? 0 : 1;
    Type[] parameters = Type.getArgumentTypes(method.desc);
    for (int i = 0; i < parameters.length; next += parameters[i++].getSize()) {
      if (next == slot) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }
}
