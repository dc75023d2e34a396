/**
 * Annotations that declare {@link java.util.ServiceLoader} services and providers.
 *
 * <p>Put {@link dev.spindle.ServiceDefinition} on a service to get a typed loader, and {@link
 * dev.spindle.ServiceProvider} on an implementation to register it. {@link dev.spindle.ServiceId},
 * {@link dev.spindle.ServiceFilter} and {@link dev.spindle.ServiceSorter} tell the loader how to
 * choose among providers. Nothing in this package is needed at run time.
 */
// None is @Documented: -Xlint:exports would then demand "requires transitive dev.spindle".
package dev.spindle;
