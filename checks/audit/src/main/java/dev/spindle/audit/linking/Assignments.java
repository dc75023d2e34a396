package dev.spindle.audit.linking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;

/** Reports each place in a method where a reference has to be of some type. */
final class Assignments extends MethodVisitor {
  private static final String THROWABLE = "java/lang/Throwable";

  /** The types at one place. An element that is no String is no reference to an object. */
  private record State(List<Object> locals, List<Object> stack) {}

  private record Handler(Label start, Label end, Label code, String type) {}

  private final AnalyzerAdapter types;
  private final Type result;
  private final BiConsumer<String, String> assignment;
  private final List<Handler> handlers = new ArrayList<>();
  private final Set<Handler> active = new LinkedHashSet<>();
  private final Map<Label, State> frames = new HashMap<>();
  private final Map<Label, Set<State>> arrivals = new LinkedHashMap<>();
  private @Nullable Label last;

  /** {@code assignment} gets the actual type and the expected one. */
  Assignments(
      String owner,
      int access,
      String name,
      String descriptor,
      BiConsumer<String, String> assignment) {
    super(Opcodes.ASM9);
    this.types = new AnalyzerAdapter(owner, access, name, descriptor, null);
    this.mv = types;
    this.result = Type.getReturnType(descriptor);
    this.assignment = assignment;
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
    handlers.add(new Handler(start, end, handler, type == null ? THROWABLE : type));
    if (type != null) {
      assignment.accept(type, THROWABLE);
    }
  }

  @Override
  public void visitLabel(Label label) {
    super.visitLabel(label);
    last = label;
    for (Handler handler : handlers) {
      if (handler.start().equals(label)) {
        active.add(handler);
      } else if (handler.end().equals(label)) {
        active.remove(handler);
      }
    }
  }

  @Override
  public void visitFrame(int type, int numLocal, Object[] local, int numStack, Object[] stack) {
    Optional<State> before = state();
    super.visitFrame(type, numLocal, local, numStack, stack);
    State frame = state().orElseThrow();
    before.ifPresent(state -> flow(state, frame));
    if (last != null) {
      frames.put(last, frame);
    }
    last = null;
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    int depth = arguments(descriptor);
    if (opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE) {
      operand(depth, Type.getObjectType(owner));
    }
    mayThrow();
    super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... constants) {
    arguments(descriptor);
    super.visitInvokeDynamicInsn(name, descriptor, bootstrap, constants);
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    Type field = Type.getType(descriptor);
    boolean stores = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
    if (stores) {
      operand(0, field);
    }
    if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.GETFIELD) {
      operand(stores ? field.getSize() : 0, Type.getObjectType(owner));
    }
    super.visitFieldInsn(opcode, owner, name, descriptor);
  }

  /** The verifier holds every instruction against its handlers, and the locals change here. */
  @Override
  public void visitVarInsn(int opcode, int slot) {
    mayThrow();
    super.visitVarInsn(opcode, slot);
  }

  @Override
  public void visitInsn(int opcode) {
    mayThrow();
    if (opcode == Opcodes.ARETURN) {
      operand(0, result);
    } else if (opcode == Opcodes.ATHROW) {
      operand(0, Type.getObjectType(THROWABLE));
    }
    super.visitInsn(opcode);
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    int operands =
        opcode == Opcodes.GOTO
            ? 0
            : opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE ? 2 : 1;
    jump(operands, label);
    super.visitJumpInsn(opcode, label);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
    jump(1, otherwise);
    jump(1, labels);
    super.visitTableSwitchInsn(min, max, otherwise, labels);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
    jump(1, otherwise);
    jump(1, labels);
    super.visitLookupSwitchInsn(otherwise, keys, labels);
  }

  @Override
  public void visitEnd() {
    arrivals.forEach(
        (label, states) ->
            Optional.ofNullable(frames.get(label))
                .ifPresent(frame -> states.forEach(state -> flow(state, frame))));
  }

  /** Returns the number of slots that they take. */
  private int arguments(String descriptor) {
    Type[] parameters = Type.getArgumentTypes(descriptor);
    int depth = 0;
    for (int i = parameters.length - 1; i >= 0; depth += parameters[i--].getSize()) {
      operand(depth, parameters[i]);
    }
    return depth;
  }

  private void operand(int depth, Type expected) {
    if (types.stack != null
        && expected.getSort() >= Type.ARRAY
        && types.stack.get(types.stack.size() - 1 - depth) instanceof String actual) {
      assignment.accept(actual, expected.getInternalName());
    }
  }

  private void jump(int operands, Label... targets) {
    state()
        .ifPresent(
            state -> {
              for (Label target : targets) {
                arrive(
                    target,
                    new State(
                        state.locals(), state.stack().subList(0, state.stack().size() - operands)));
              }
            });
  }

  private void mayThrow() {
    for (Handler handler : active) {
      state()
          .ifPresent(
              state -> arrive(handler.code(), new State(state.locals(), List.of(handler.type()))));
    }
  }

  private void arrive(Label target, State state) {
    arrivals.computeIfAbsent(target, unused -> new LinkedHashSet<>()).add(state);
  }

  /** Empty where the code is only reached by a jump, until a frame tells the types. */
  private Optional<State> state() {
    return types.locals == null
        ? Optional.empty()
        : Optional.of(new State(new ArrayList<>(types.locals), new ArrayList<>(types.stack)));
  }

  private void flow(State from, State to) {
    flow(from.locals(), to.locals());
    flow(from.stack(), to.stack());
  }

  private void flow(List<Object> from, List<Object> to) {
    for (int i = 0; i < Math.min(from.size(), to.size()); i++) {
      if (from.get(i) instanceof String actual && to.get(i) instanceof String expected) {
        assignment.accept(actual, expected);
      }
    }
  }
}
