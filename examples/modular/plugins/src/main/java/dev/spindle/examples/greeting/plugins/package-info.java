/** Greeters, in a package that the module need not export. */
@NullMarked
package dev.spindle.examples.greeting.plugins;

import org.jspecify.annotations.NullMarked;
