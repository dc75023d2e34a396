package dev.spindle.audit.classfile;

import dev.spindle.audit.classfile.ClassTrees.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Works out what a provider's method returns, where that is a constant. It follows straight code
 * through constructors, final fields and calls, and gives up at the first branch.
 */
public final class Evaluator {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_STEPS = 100_000;
  private static final int MAX_SLOTS = 1_000;

  /** An object that the code made, with the final fields that are known. */
  private static final class Instance {
    final String type;
    final Map<String, Object> fields = new HashMap<>();

    Instance(String type) {
      this.type = type;
    }
  }

  /** A String or an Instance. Any other BasicValue is unknown. */
  private static final class Known extends BasicValue {
    final Object value;

    Known(Object value) {
      super(BasicValue.REFERENCE_VALUE.getType());
      this.value = value;
    }
  }

  private final ClassTrees trees;
  private final Map<String, Instance> statics = new HashMap<>();
  private int steps;

  private Evaluator(Function<String, Optional<ClassBytes>> classes) {
    this.trees = new ClassTrees(classes);
  }

  /** The text, or the name of the enum constant, that a new provider's method returns. */
  public static Optional<String> idOf(
      String provider,
      boolean byFactory,
      String idMethod,
      Function<String, Optional<ClassBytes>> classes) {
    try {
      return new Evaluator(classes).idOf(Names.internal(provider), byFactory, idMethod);
    } catch (RuntimeException damagedCode) {
      return Optional.empty();
    }
  }

  private Optional<String> idOf(String type, boolean byFactory, String idMethod) {
    BasicValue made = new Known(new Instance(type));
    if (byFactory) {
      MethodNode factory =
          trees.node(type).orElseThrow().methods.stream()
              .filter(ClassFile::isFactory)
              .findFirst()
              .orElseThrow();
      made = run(new Code(type, factory), List.of(), 0);
    } else {
      call(type, "<init>()V", List.of(made), 0);
    }
    if (!(contentOf(made) instanceof Instance instance)) {
      return Optional.empty();
    }
    Object id = contentOf(call(instance.type, idMethod, List.of(made), 0));
    if (id instanceof Instance constant) {
      id = constant.fields.get("java/lang/Enum.name");
    }
    return id instanceof String text ? Optional.of(text) : Optional.empty();
  }

  private BasicValue call(
      String type, String signature, List<? extends BasicValue> arguments, int depth) {
    return depth > MAX_DEPTH
        ? BasicValue.REFERENCE_VALUE
        : trees
            .find(type, signature)
            .map(code -> run(code, arguments, depth))
            .orElse(BasicValue.REFERENCE_VALUE);
  }

  private BasicValue run(Code code, List<? extends BasicValue> arguments, int depth) {
    MethodNode method = code.method();
    if (method.maxLocals + method.maxStack > MAX_SLOTS) {
      return BasicValue.REFERENCE_VALUE;
    }
    Frame<BasicValue> frame = new Frame<>(method.maxLocals, method.maxStack);
    for (int slot = 0, next = 0; next < arguments.size() && slot < method.maxLocals; next++) {
      frame.setLocal(slot, arguments.get(next));
      slot += arguments.get(next).getSize();
    }
    Steps interpreter = new Steps(depth);
    for (AbstractInsnNode next : method.instructions) {
      int opcode = next.getOpcode();
      if (opcode == Opcodes.ARETURN) {
        return frame.pop();
      }
      if ((opcode >= Opcodes.IFEQ && opcode <= Opcodes.RETURN)
          || next instanceof JumpInsnNode
          || opcode == Opcodes.ATHROW
          || ++steps > MAX_STEPS) {
        break;
      }
      try {
        if (opcode >= 0) {
          frame.execute(next, interpreter);
        }
      } catch (AnalyzerException e) {
        break;
      }
    }
    return BasicValue.REFERENCE_VALUE;
  }

  /** The effect of single instructions. */
  private final class Steps extends BasicInterpreter {
    private final int depth;

    Steps(int depth) {
      super(Opcodes.ASM9);
      this.depth = depth;
    }

    @Override
    public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
      Object value = null;
      if (instruction instanceof LdcInsnNode constant && constant.cst instanceof String text) {
        value = text;
      } else if (instruction instanceof TypeInsnNode creation) {
        value = new Instance(creation.desc);
      } else if (instruction instanceof FieldInsnNode field) {
        value = read(staticsOf(field.owner, depth), field);
      }
      return value != null ? new Known(value) : super.newOperation(instruction);
    }

    @Override
    public @Nullable BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue operand)
        throws AnalyzerException {
      if (instruction.getOpcode() == Opcodes.CHECKCAST) {
        return operand;
      }
      if (instruction instanceof FieldInsnNode field) {
        if (field.getOpcode() == Opcodes.PUTSTATIC) {
          write(staticsOf(field.owner, depth), field, operand);
        } else if (contentOf(operand) instanceof Instance instance) {
          Object value = read(instance, field);
          if (value != null) {
            return new Known(value);
          }
        }
      }
      return super.unaryOperation(instruction, operand);
    }

    @Override
    public @Nullable BasicValue binaryOperation(
        AbstractInsnNode instruction, BasicValue first, BasicValue second)
        throws AnalyzerException {
      if (instruction instanceof FieldInsnNode field
          && contentOf(first) instanceof Instance instance) {
        write(instance, field, second);
      }
      return super.binaryOperation(instruction, first, second);
    }

    @Override
    public @Nullable BasicValue naryOperation(
        AbstractInsnNode instruction, List<? extends BasicValue> operands)
        throws AnalyzerException {
      BasicValue result = BasicValue.REFERENCE_VALUE;
      if (instruction instanceof MethodInsnNode call) {
        String signature = call.name + call.desc;
        if (ValueSources.isNullCheck(call)) {
          result = operands.get(0);
        } else if (call.getOpcode() == Opcodes.INVOKESTATIC
            || call.getOpcode() == Opcodes.INVOKESPECIAL) {
          // Of the JDK's code, only the enum's name matters.
          if (!call.owner.startsWith("java/") || call.owner.equals("java/lang/Enum")) {
            result = call(call.owner, signature, operands, depth + 1);
          }
        } else if (contentOf(operands.get(0)) instanceof Instance receiver) {
          result =
              call(
                  trees.isPrivate(call) ? call.owner : receiver.type,
                  signature,
                  operands,
                  depth + 1);
        }
      }
      return result instanceof Known ? result : super.naryOperation(instruction, operands);
    }
  }

  private Instance staticsOf(String type, int depth) {
    Instance known = statics.get(type);
    if (known == null) {
      known = new Instance(type);
      statics.put(type, known);
      if (!type.startsWith("java/") && depth < MAX_DEPTH) {
        trees.declared(type, "<clinit>()V").ifPresent(code -> run(code, List.of(), depth + 1));
      }
    }
    return known;
  }

  private @Nullable Object read(Instance instance, FieldInsnNode field) {
    return trees.finalField(field).map(instance.fields::get).orElse(null);
  }

  private void write(Instance instance, FieldInsnNode field, BasicValue value) {
    if (value instanceof Known known) {
      trees.finalField(field).ifPresent(key -> instance.fields.put(key, known.value));
    }
  }

  private static @Nullable Object contentOf(BasicValue value) {
    return value instanceof Known known ? known.value : null;
  }
}
