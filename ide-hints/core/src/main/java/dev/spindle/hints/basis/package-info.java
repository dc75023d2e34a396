/**
 * Tells from texts and class files which sources can concern services, and which edits leave a
 * compilation's findings as they are. It uses neither javac nor Error Prone.
 */
@NullMarked
package dev.spindle.hints.basis;

import org.jspecify.annotations.NullMarked;
