/**
 * Reads Spindle's annotations into plain values, with {@code javax.lang.model} only. The generator
 * and the checks both ask this package, so they cannot disagree; it is not an API for others.
 */
@NullMarked
package dev.spindle.model;

import org.jspecify.annotations.NullMarked;
