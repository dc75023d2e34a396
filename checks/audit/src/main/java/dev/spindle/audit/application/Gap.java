package dev.spindle.audit.application;

import dev.spindle.audit.archive.Place;

/** A part that could not be read. The audit goes on, but cannot call the application clean. */
public record Gap(Root root, Place place, String reason) {

  @Override
  public String toString() {
    return place + ": " + reason;
  }
}
