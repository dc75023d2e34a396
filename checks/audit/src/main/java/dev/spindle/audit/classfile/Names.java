package dev.spindle.audit.classfile;

import dev.spindle.servicefiles.ServiceFileFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of a class's name. */
public final class Names {
  private static final Pattern RELOCATION =
      Pattern.compile(
          "^.*\\.(?:(?=(?:com|org|javax|jakarta)\\.)|(?:shaded?|thirdparty|repackaged|relocated)\\.)");
  private static final Pattern MAKER =
      Pattern.compile(
          "(?:(?:com|org|net|dev|edu|javax|jakarta|[a-z]{2})\\.(?:(?:apache|eclipse|codehaus|glassfish|jboss|google|sun|github|sf|sourceforge|xml)\\.)?)?[^.]*");

  private Names() {}

  public static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** The name within its package, with any "$". */
  public static String simpleNameOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Of the class whose source has this one. A "$" is taken for nesting unless it comes first. */
  public static String topLevelOf(String name) {
    int nested = name.indexOf('$', name.lastIndexOf('.') + 2);
    return nested < 0 ? name : name.substring(0, nested);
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

  /**
   * The start of its package that tells who made it, such as {@code org.apache.fop}. What
   * relocation put before that is left out.
   */
  public static String makerOf(String name) {
    Matcher maker = MAKER.matcher(RELOCATION.matcher(packageOf(name)).replaceFirst(""));
    return maker.lookingAt() ? maker.group() : "";
  }

  /** Obfuscators count up from "a". */
  public static boolean isObfuscated(String name) {
    return simpleNameOf(name.replace('$', '.')).matches("[a-z][a-zA-Z]?");
  }

  public static String internal(String binaryName) {
    return binaryName.replace('.', '/');
  }

  public static String binary(String internalName) {
    return internalName.replace('/', '.');
  }
}
