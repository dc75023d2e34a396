package dev.spindle.audit.classfile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Follows an exception up from a method, through the callers that do not catch it. */
public record Callers(CodeBase code) {
  private static final int MAX_METHODS = 200;

  /** {@code signature} is its name and descriptor. */
  public record Method(String owner, String signature) {
    public boolean isMain() {
      return signature.equals("main([Ljava/lang/String;)V");
    }
  }

  private record Call(Method from, boolean caught) {}

  /**
   * The methods that the exception leaves, and that nothing in sight calls: those at which a thread
   * enters.
   */
  public List<Method> escapesFrom(Method start) {
    List<Method> entries = new ArrayList<>();
    Set<Method> seen = new HashSet<>(Set.of(start));
    Deque<Method> open = new ArrayDeque<>(seen);
    for (int left = MAX_METHODS; left > 0 && !open.isEmpty(); left--) {
      Method next = open.remove();
      List<Call> calls =
          next.isMain()
              ? List.of()
              : code.fromThoseNaming(
                      Set.of(next.owner()), bytes -> bytes.fromCode(node -> callsOf(next, node)))
                  .flatMap(List::stream)
                  .toList();
      if (calls.isEmpty()) {
        entries.add(next);
      }
      calls.stream()
          .filter(call -> !call.caught())
          .map(Call::from)
          .filter(seen::add)
          .forEach(open::add);
    }
    return entries;
  }

  private static List<Call> callsOf(Method target, ClassNode node) {
    List<Call> calls = new ArrayList<>();
    String owner = Names.internal(target.owner());
    boolean initialiser = target.signature().equals("<clinit>()V");
    for (MethodNode method : node.methods) {
      Method from = new Method(Names.binary(node.name), method.name + method.desc);
      if (initialiser && node.name.equals(owner)) {
        if (from.isMain()) {
          calls.add(new Call(from, false));
        }
        continue;
      }
      for (AbstractInsnNode next : method.instructions) {
        if (initialiser ? initialises(next, owner) : calls(next, owner, target.signature())) {
          // An initialiser's exception arrives as an Error, which other handlers catch.
          calls.add(
              new Call(
                  from,
                  initialiser ? survivesError(method, next) : EmptyLoad.isSurvived(method, next)));
        }
      }
    }
    return calls;
  }

  private static boolean survivesError(MethodNode method, AbstractInsnNode call) {
    return new Exits(
            method,
            next -> next.equals(call) ? Exits.Effect.THROWS : Exits.Effect.ANY,
            type -> type.endsWith("Error") || type.endsWith("/Throwable"))
        .canReturnFrom(call);
  }

  private static boolean initialises(AbstractInsnNode next, String owner) {
    return (next instanceof MethodInsnNode call && call.owner.equals(owner))
        || (next instanceof FieldInsnNode field && field.owner.equals(owner));
  }

  /** Whoever makes a lambda is taken to run it. */
  private static boolean calls(AbstractInsnNode next, String owner, String signature) {
    if (next instanceof InvokeDynamicInsnNode dynamic) {
      return Stream.of(dynamic.bsmArgs)
          .anyMatch(
              one ->
                  one instanceof Handle handle
                      && handle.getOwner().equals(owner)
                      && signature.equals(handle.getName() + handle.getDesc()));
    }
    return next instanceof MethodInsnNode call
        && call.owner.equals(owner)
        && signature.equals(call.name + call.desc);
  }
}
