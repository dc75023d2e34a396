/**
 * What Maven loads first. It is compiled for Java 8, so that an old JVM gets a clear message, and
 * it touches the rest of the plugin only on a new one.
 */
package dev.spindle.maven.java8;
