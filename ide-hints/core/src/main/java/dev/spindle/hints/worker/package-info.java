/** The JVM that checks and fixes all modules of a build, and so gets warm. */
@NullMarked
package dev.spindle.hints.worker;

import org.jspecify.annotations.NullMarked;
