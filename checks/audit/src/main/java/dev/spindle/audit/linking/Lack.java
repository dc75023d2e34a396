package dev.spindle.audit.linking;

/**
 * An absent class, and who needs it.
 *
 * @param who the subject of a sentence
 */
public record Lack(String absent, String who) {}
