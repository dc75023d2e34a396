package dev.spindle.benchmarks;

/** The same for java-service-util. */
@nbbrd.service.ServiceDefinition(
    quantifier = nbbrd.service.Quantifier.MULTIPLE,
    mutability = nbbrd.service.Mutability.CONCURRENT)
public interface Peer {}
