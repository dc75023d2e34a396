/** Describes a Maven project: how it is compiled, and with what. */
@NullMarked
package dev.spindle.maven.project;

import org.jspecify.annotations.NullMarked;
