package dev.spindle.audit.classfile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Follows an exception up from a method, through the callers that do not catch it.
 *
 * @param isOwn the classes through whose methods a call of an overriding one is looked for
 */
public record Callers(CodeBase code, Predicate<String> isOwn) {
  private static final int MAX_METHODS = 200;

  /** {@code signature} is its name and descriptor. */
  public record Method(String owner, String signature) {
    public boolean isMain() {
      return signature.equals("main([Ljava/lang/String;)V");
    }
  }

  /**
   * A method that the exception leaves, and how the way from there to the load is.
   *
   * @param direct whether no lambda and no overriding method is on it, which may never run
   * @param conditional whether a method on it can return without making its call
   * @param switchesLoader whether a class on it sets the context class loader
   */
  public record Way(
      Method from, Need need, boolean direct, boolean conditional, boolean switchesLoader) {}

  /** The ways from the methods that nothing in sight calls: those at which a thread enters. */
  public List<Way> escapesFrom(Method start, Need need) {
    List<Way> entries = new ArrayList<>();
    Deque<Way> open = new ArrayDeque<>();
    open.add(
        new Way(
            start,
            need,
            true,
            false,
            code.from(start.owner(), bytes -> bytes.fromCode(Callers::switchesLoader))
                .orElse(false)));
    Set<Way> seen = new HashSet<>(open);
    for (int left = MAX_METHODS; left > 0 && !open.isEmpty(); left--) {
      Way next = open.remove();
      Set<String> owners = ownersOf(next.from());
      List<Way> callers =
          next.from().isMain()
              ? List.of()
              : code.fromThoseNaming(
                      owners, bytes -> bytes.fromCode(node -> callersOf(next, owners, node)))
                  .flatMap(List::stream)
                  .toList();
      if (callers.isEmpty()) {
        entries.add(next);
      }
      callers.stream().filter(way -> way.need().fails()).filter(seen::add).forEach(open::add);
    }
    return entries;
  }

  /** The classes that a call of the method can name. */
  private Set<String> ownersOf(Method method) {
    Set<String> owners = new HashSet<>(Set.of(method.owner()));
    Deque<String> open = new ArrayDeque<>(method.signature().startsWith("<") ? Set.of() : owners);
    while (!open.isEmpty()) {
      code.from(open.remove(), ClassFile::read).stream()
          .flatMap(type -> type.supertypes().stream())
          .filter(isOwn)
          .filter(owners::add)
          .forEach(open::add);
    }
    return owners;
  }

  private static List<Way> callersOf(Way callee, Set<String> owners, ClassNode node) {
    List<Way> ways = new ArrayList<>();
    String owner = Names.internal(callee.from().owner());
    String signature = callee.from().signature();
    boolean initialiser = signature.equals("<clinit>()V");
    boolean switches = callee.switchesLoader() || switchesLoader(node);
    for (MethodNode method : node.methods) {
      Method from = new Method(Names.binary(node.name), method.name + method.desc);
      if (initialiser && node.name.equals(owner)) {
        if (from.isMain()) {
          ways.add(new Way(from, Need.INSISTS, callee.direct(), callee.conditional(), switches));
        }
        continue;
      }
      for (AbstractInsnNode next : method.instructions) {
        boolean direct =
            initialiser
                ? initialises(next, owner)
                : calls(next, Set.of(callee.from().owner()), signature);
        if (direct
            || (!initialiser
                && (calls(next, owners, signature) || refersTo(next, owners, signature)))) {
          ways.add(
              new Way(
                  from,
                  initialiser ? afterError(method, next) : callee.need().through(method, next),
                  callee.direct() && direct,
                  callee.conditional() || canAvoid(method, next),
                  switches));
        }
      }
    }
    return ways;
  }

  private static boolean switchesLoader(ClassNode node) {
    return node.methods.stream()
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .anyMatch(
            next ->
                next instanceof MethodInsnNode call && call.name.equals("setContextClassLoader"));
  }

  private static Exits throwingAt(
      MethodNode method, AbstractInsnNode call, Predicate<String> catches) {
    return new Exits(
        method, next -> next.equals(call) ? Exits.Effect.THROWS : Exits.Effect.ANY, catches);
  }

  private static boolean canAvoid(MethodNode method, AbstractInsnNode call) {
    return throwingAt(method, call, type -> false).canReturnFrom(method.instructions.getFirst());
  }

  /** An initialiser's exception arrives as an Error, which other handlers catch. */
  private static Need afterError(MethodNode method, AbstractInsnNode call) {
    return throwingAt(method, call, type -> type.endsWith("Error") || type.endsWith("/Throwable"))
            .canReturnFrom(call)
        ? Need.NONE
        : Need.INSISTS;
  }

  private static boolean initialises(AbstractInsnNode next, String owner) {
    return (next instanceof MethodInsnNode call && call.owner.equals(owner))
        || (next instanceof FieldInsnNode field && field.owner.equals(owner));
  }

  private static boolean calls(AbstractInsnNode next, Set<String> owners, String signature) {
    return next instanceof MethodInsnNode call
        && signature.equals(call.name + call.desc)
        && owners.contains(Names.binary(call.owner));
  }

  private static boolean refersTo(AbstractInsnNode next, Set<String> owners, String signature) {
    return next instanceof InvokeDynamicInsnNode dynamic
        && Stream.of(dynamic.bsmArgs)
            .anyMatch(
                one ->
                    one instanceof Handle handle
                        && signature.equals(handle.getName() + handle.getDesc())
                        && owners.contains(Names.binary(handle.getOwner())));
  }
}
