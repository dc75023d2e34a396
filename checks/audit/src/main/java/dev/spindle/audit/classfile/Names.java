package dev.spindle.audit.classfile;

import dev.spindle.model.ServiceFileFormat;

/** The spellings of a class's name. */
public final class Names {
  private Names() {}

  public static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** The name within its package, with any "$". */
  public static String simpleNameOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  public static String qualify(String packageName, String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }

  public static String fileOf(String name) {
    return internal(name) + ".class";
  }

  /** Whether it is identifiers with dots between them, as the module system demands. */
  public static boolean isDotted(String name) {
    for (String part : name.split("\\.", -1)) {
      if (part.isEmpty() || !ServiceFileFormat.isClassName(part)) {
        return false;
      }
    }
    return true;
  }

  /** Obfuscators count up from "a". */
  public static boolean isObfuscated(String name) {
    return simpleNameOf(name.replace('$', '.')).matches("[a-z][a-zA-Z]?");
  }

  static String internal(String binaryName) {
    return binaryName.replace('.', '/');
  }

  static String binary(String internalName) {
    return internalName.replace('/', '.');
  }
}
