/** Spindle at work on a small faulty project. */
@NullMarked
package dev.spindle.examples.demo;

import org.jspecify.annotations.NullMarked;
