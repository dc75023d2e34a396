/**
 * The goals, and their settings. They are compiled for Java 8, so that Maven can load them on an
 * old JVM. So no field, signature, lambda or catch here may name a class that needs a new one.
 */
@NullMarked
package dev.spindle.maven.goals;

import org.jspecify.annotations.NullMarked;
