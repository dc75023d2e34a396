/** The rules, each named after the fault that it finds. */
@NullMarked
package dev.spindle.audit.rules;

import org.jspecify.annotations.NullMarked;
