/**
 * What a build plugin needs in its own JVM. It uses neither javac nor Error Prone, which stay in
 * the worker.
 */
@NullMarked
package dev.spindle.hints.build;

import org.jspecify.annotations.NullMarked;
