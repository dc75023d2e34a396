/**
 * Turns the user's paths into jars in search order, and scans each for what it says about services.
 */
@NullMarked
package dev.spindle.audit.application;

import org.jspecify.annotations.NullMarked;
