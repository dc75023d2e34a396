package dev.spindle.audit.classfile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Tells whether a method can still return, given what some of its instructions are known to do. */
public final class Exits {
  /** What an instruction does on the paths in question. */
  public enum Effect {
    /** Whatever it can. */
    ANY,
    /** It goes on to the next, without an exception and without a jump. */
    PASSES,
    JUMPS,
    /** It throws what the handlers are asked about. */
    THROWS,
    /** It throws, and any handler may get that. */
    FAILS
  }

  private final MethodNode method;
  private final Function<AbstractInsnNode, Effect> effects;
  private final Predicate<String> catches;
  private boolean loops;
  private boolean caught;

  /**
   * {@code catches} tells of an exception's internal name whether its handler gets what is thrown.
   */
  public Exits(
      MethodNode method, Function<AbstractInsnNode, Effect> effects, Predicate<String> catches) {
    this.method = method;
    this.effects = effects;
    this.catches = catches;
  }

  /** It stops at the first path that returns, so that little else is asked about. */
  public boolean canReturnFrom(AbstractInsnNode start) {
    BitSet seen = new BitSet();
    Deque<AbstractInsnNode> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      AbstractInsnNode next = open.pop();
      int index = method.instructions.indexOf(next);
      if (seen.get(index)) {
        continue;
      }
      seen.set(index);
      if (next.getOpcode() >= Opcodes.IRETURN && next.getOpcode() <= Opcodes.RETURN) {
        return true;
      }
      Effect effect = next.getOpcode() < 0 ? Effect.PASSES : effects.apply(next);
      handlersOf(next, index, effect).forEach(open::addLast);
      for (AbstractInsnNode successor : successorsOf(next, effect)) {
        loops |= method.instructions.indexOf(successor) < index;
        open.push(successor);
      }
    }
    return false;
  }

  /** Whether a path that was walked goes backwards, and so may run for ever. */
  boolean loops() {
    return loops;
  }

  /** Whether a catch clause was entered, which may have thrown something else. */
  boolean wasCaught() {
    return caught;
  }

  private List<LabelNode> handlersOf(AbstractInsnNode next, int index, Effect effect) {
    boolean mayThrow =
        effect == Effect.FAILS
            || (effect == Effect.ANY
                && !(next instanceof VarInsnNode)
                && next.getOpcode() != Opcodes.DUP);
    List<LabelNode> handlers = new ArrayList<>();
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (method.instructions.indexOf(block.start) <= index
          && index < method.instructions.indexOf(block.end)
          && (mayThrow
              || (effect == Effect.THROWS && (block.type == null || catches.test(block.type))))) {
        handlers.add(block.handler);
        caught |= block.type != null;
      }
    }
    return handlers;
  }

  private static List<AbstractInsnNode> successorsOf(AbstractInsnNode next, Effect effect) {
    List<AbstractInsnNode> successors = new ArrayList<>();
    if (effect == Effect.THROWS || effect == Effect.FAILS || next.getOpcode() == Opcodes.ATHROW) {
      return successors;
    }
    if (next instanceof TableSwitchInsnNode table) {
      successors.addAll(table.labels);
      successors.add(table.dflt);
    } else if (next instanceof LookupSwitchInsnNode lookup) {
      successors.addAll(lookup.labels);
      successors.add(lookup.dflt);
    } else if (next.getNext() != null
        && effect != Effect.JUMPS
        && next.getOpcode() != Opcodes.GOTO) {
      successors.add(next.getNext());
    }
    // The jump is walked first. It mostly skips code, which then need not be looked at.
    if (next instanceof JumpInsnNode jump && effect != Effect.PASSES) {
      successors.add(jump.label);
    }
    return successors;
  }
}
