package dev.spindle.audit.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A class to be written with ASM, which, unlike javac, writes whatever it is told to. */
final class Shape {
  final String name;
  int release = 11;
  int access = Opcodes.ACC_PUBLIC;
  String superclass = "java.lang.Object";
  final List<String> interfaces = new ArrayList<>();
  int constructorAccess = Opcodes.ACC_PUBLIC;
  String constructor = "()V";
  String secondConstructor;
  String method;
  boolean protectedNested;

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
        Stream.of(constructor, secondConstructor).filter(Objects::nonNull).toList()) {
      MethodVisitor code = writer.visitMethod(constructorAccess, "<init>", descriptor, null, null);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, internal(superclass), "<init>", "()V", false);
      end(code, Opcodes.RETURN);
    }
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

  private static void end(MethodVisitor code, int opcode) {
    code.visitInsn(opcode);
    code.visitMaxs(0, 0);
  }
}
