package dev.spindle.audit.classfile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Runs a method on from a call of ServiceLoader that finds no provider. */
final class EmptyLoad {
  /** Calls on an empty loader, iterator, stream or Optional whose result is empty too. */
  private static final Set<String> STAYS_EMPTY =
      Set.of(
          "iterator",
          "spliterator",
          "stream",
          "map",
          "flatMap",
          "filter",
          "sorted",
          "findFirst",
          "findAny",
          "min",
          "max");

  /** The last three are Kotlin's and Guava's. */
  private static final Set<String> TAKES =
      Set.of("next", "get", "orElseThrow", "first", "single", "getOnlyElement");

  private static final Set<String> USUAL_LOADERS =
      Set.of("getClassLoader", "getContextClassLoader", "getSystemClassLoader");

  private final MethodNode method;
  private final ValueSources values;
  private final MethodInsnNode load;
  private final Set<AbstractInsnNode> empty = new HashSet<>();
  private final Map<AbstractInsnNode, Boolean> answers = new HashMap<>();
  private Need taken = Need.NONE;
  private boolean looked;

  EmptyLoad(MethodNode method, ValueSources values, MethodInsnNode load) {
    this.method = method;
    this.values = values;
    this.load = load;
  }

  Need need() {
    if (!searchesTheApplication()) {
      return Need.NONE;
    }
    empty.add(load);
    Exits exits = new Exits(method, this::effectOf, Need.TAKES::mayBeCaughtBy);
    if (exits.canReturnFrom(load) || exits.loops()) {
      return Need.NONE;
    }
    if (taken == Need.NONE) {
      return looked ? Need.COMPLAINS : Need.NONE;
    }
    return exits.wasCaught() ? Need.INSISTS : taken;
  }

  /** A class loader or a layer that the program made has jars that no audit sees. */
  private boolean searchesTheApplication() {
    if (!load.name.equals("load") || load.desc.contains("ModuleLayer")) {
      return false;
    }
    if (!load.desc.contains("ClassLoader;")) {
      return true;
    }
    ValueSources.Sources loader = values.of(load, 0);
    return loader.parameters().isEmpty()
        && loader.instructions().stream()
            .allMatch(
                one -> one instanceof MethodInsnNode call && USUAL_LOADERS.contains(call.name));
  }

  private Exits.Effect effectOf(AbstractInsnNode next) {
    if (next.equals(load)) {
      return Exits.Effect.PASSES;
    }
    if (next instanceof MethodInsnNode call && isOnEmpty(call)) {
      return effectOn(call);
    }
    if (next.getOpcode() == Opcodes.IFEQ || next.getOpcode() == Opcodes.IFNE) {
      Boolean answer = answers.get(next.getPrevious());
      if (answer != null) {
        looked = true;
        return answer == (next.getOpcode() == Opcodes.IFNE)
            ? Exits.Effect.JUMPS
            : Exits.Effect.PASSES;
      }
    }
    return next instanceof InvokeDynamicInsnNode ? Exits.Effect.PASSES : Exits.Effect.ANY;
  }

  private Exits.Effect effectOn(MethodInsnNode call) {
    if (TAKES.contains(call.name)
        && (call.getOpcode() != Opcodes.INVOKESTATIC || Type.getArgumentCount(call.desc) == 1)) {
      boolean chooses = call.name.equals("orElseThrow") && Type.getArgumentCount(call.desc) > 0;
      taken = chooses || taken == Need.INSISTS ? Need.INSISTS : Need.TAKES;
      return chooses ? Exits.Effect.FAILS : Exits.Effect.THROWS;
    }
    if (STAYS_EMPTY.contains(call.name) && call.owner.startsWith("java/")) {
      empty.add(call);
    } else if (call.name.matches("hasNext|isPresent|isEmpty")) {
      answers.put(call, call.name.equals("isEmpty"));
    } else {
      return Exits.Effect.ANY;
    }
    return Exits.Effect.PASSES;
  }

  /** Whether its receiver is empty, or for a static method its first argument. */
  private boolean isOnEmpty(MethodInsnNode call) {
    int depth =
        Type.getArgumentCount(call.desc) - (call.getOpcode() == Opcodes.INVOKESTATIC ? 1 : 0);
    if (depth < 0) {
      return false;
    }
    ValueSources.Sources operand = values.of(call, depth);
    return operand.parameters().isEmpty()
        && !operand.instructions().isEmpty()
        && empty.containsAll(operand.instructions());
  }
}
