/**
 * What Gradle loads first. It is compiled for Java 8, so that an old daemon gets a clear message.
 */
package dev.spindle.gradle.java8;
