/** Keeps {@code META-INF/services} right across full and partial builds. */
@NullMarked
package dev.spindle.generator.registry;

import org.jspecify.annotations.NullMarked;
