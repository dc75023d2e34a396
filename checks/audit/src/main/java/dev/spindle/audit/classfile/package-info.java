/** Reads facts out of class files, with ASM. Nothing is loaded or run. Names are binary names. */
@NullMarked
package dev.spindle.audit.classfile;

import org.jspecify.annotations.NullMarked;
