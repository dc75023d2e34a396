package dev.spindle.audit.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A class to be written with ASM, which, unlike javac, writes whatever it is told to. */
final class Shape {
  final String name;
  int release = 8;
  int access = Opcodes.ACC_PUBLIC;
  String superclass = "java.lang.Object";
  final List<String> interfaces = new ArrayList<>();
  int constructorAccess = Opcodes.ACC_PUBLIC;
  String constructor = "()V";
  String secondConstructor;
  String privateConstructor;
  String method;
  boolean protectedNested;

  /** Where it uses an absent class. */
  enum Reliance {
    NONE,
    IN_CONSTRUCTOR,
    CAUGHT_IN_CONSTRUCTOR,
    IN_INITIALISER,
    IN_UNCALLED_METHOD,
    FOR_THE_VERIFIER
  }

  Reliance reliance = Reliance.NONE;

  /** Whether it also reads the file of each service that it loads, by itself. */
  boolean readsFiles;

  /** What its {@code provider()} is declared to return, and the class that it makes. */
  String factoryType;

  String factoryProduct;

  /** It gets a static method {@code loadN} for each of these. */
  List<String> loads = List.of();

  Shape(String name) {
    this.name = name;
  }

  static Shape anInterface(String name) {
    Shape shape = new Shape(name);
    shape.access |= Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT;
    shape.constructor = null;
    return shape;
  }

  static String internal(String name) {
    return name.replace('.', '/');
  }

  String file() {
    return internal(name) + ".class";
  }

  byte[] bytes() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        release + 44,
        access,
        internal(name),
        null,
        internal(superclass),
        interfaces.stream().map(Shape::internal).toArray(String[]::new));
    if (protectedNested) {
      writer.visitInnerClass(
          internal(name), "Outer", "In", Opcodes.ACC_PROTECTED | Opcodes.ACC_STATIC);
    }
    for (String descriptor :
        Stream.of(constructor, secondConstructor, privateConstructor)
            .filter(Objects::nonNull)
            .toList()) {
      MethodVisitor code =
          writer.visitMethod(
              descriptor.equals(privateConstructor) ? Opcodes.ACC_PRIVATE : constructorAccess,
              "<init>",
              descriptor,
              null,
              null);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, internal(superclass), "<init>", "()V", false);
      relyInConstructor(code);
      end(code, Opcodes.RETURN);
    }
    relyElsewhere(writer);
    if (method != null) {
      end(writer.visitMethod(Opcodes.ACC_PUBLIC, "use", method, null, null), Opcodes.RETURN);
    }
    int publicStatic = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    if (factoryType != null) {
      MethodVisitor code =
          writer.visitMethod(
              publicStatic, "provider", "()L" + internal(factoryType) + ";", null, null);
      code.visitTypeInsn(Opcodes.NEW, internal(factoryProduct));
      code.visitInsn(Opcodes.DUP);
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, internal(factoryProduct), "<init>", "()V", false);
      end(code, Opcodes.ARETURN);
    }
    for (int i = 0; i < loads.size(); i++) {
      MethodVisitor code =
          writer.visitMethod(publicStatic, "load" + i, "()Ljava/util/ServiceLoader;", null, null);
      if (readsFiles) {
        code.visitLdcInsn("META-INF/services/" + loads.get(i));
        code.visitMethodInsn(
            Opcodes.INVOKESTATIC,
            "java/lang/ClassLoader",
            "getSystemResource",
            "(Ljava/lang/String;)Ljava/net/URL;",
            false);
      }
      code.visitLdcInsn(Type.getObjectType(internal(loads.get(i))));
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          "java/util/ServiceLoader",
          "load",
          "(Ljava/lang/Class;)Ljava/util/ServiceLoader;",
          false);
      end(code, Opcodes.ARETURN);
    }
    return writer.toByteArray();
  }

  private void relyInConstructor(MethodVisitor code) {
    if (reliance == Reliance.IN_CONSTRUCTOR) {
      useAbsent(code);
    } else if (reliance == Reliance.CAUGHT_IN_CONSTRUCTOR) {
      Label start = new Label();
      Label handler = new Label();
      code.visitTryCatchBlock(start, handler, handler, "java/lang/LinkageError");
      code.visitLabel(start);
      useAbsent(code);
      code.visitInsn(Opcodes.RETURN);
      code.visitLabel(handler);
      code.visitFrame(Opcodes.F_NEW, 0, null, 1, new Object[] {"java/lang/LinkageError"});
    }
  }

  private void relyElsewhere(ClassWriter writer) {
    if (reliance.compareTo(Reliance.IN_INITIALISER) >= 0) {
      boolean initialiser = reliance == Reliance.IN_INITIALISER;
      String result =
          reliance == Reliance.FOR_THE_VERIFIER ? "Ljava/lang/Number;" : "Ljava/lang/Object;";
      MethodVisitor code =
          writer.visitMethod(
              Opcodes.ACC_STATIC,
              initialiser ? "<clinit>" : "never",
              initialiser ? "()V" : "()" + result,
              null,
              null);
      useAbsent(code);
      end(code, initialiser ? Opcodes.RETURN : Opcodes.ARETURN);
    }
  }

  private static void useAbsent(MethodVisitor code) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, "gone/Type", "make", "()Lgone/Type;", false);
  }

  private static void end(MethodVisitor code, int opcode) {
    code.visitInsn(opcode);
    code.visitMaxs(0, 0);
  }
}
