/**
 * What has to run in a JDK from 8 on. It is compiled for that release, and may use only the
 * constants of the other packages.
 */
package dev.spindle.hints.java8;
