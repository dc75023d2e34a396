package dev.spindle.audit.application;

import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.path.Packaging;

/** Whether the jars are all that there will be. */
public enum Role {
  APPLICATION,
  /** Those who use it bring further jars. */
  LIBRARY,
  /** Nothing names a class to start. It may still have a main method. */
  UNDECLARED;

  public static Role of(Jar first, Packaging packaging) {
    return packaging.isApplication()
            || (first.isOwn()
                && (first.root().attribute("Main-Class").isPresent()
                    || first.descriptor().filter(ModuleInfo::hasMainClass).isPresent()))
        ? APPLICATION
        : UNDECLARED;
  }

  public Role or(Role other) {
    return this == UNDECLARED ? other : this;
  }
}
