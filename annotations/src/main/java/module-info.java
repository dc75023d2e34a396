/** Spindle's annotations. Depend on them with {@code requires static dev.spindle;}. */
module dev.spindle {
  exports dev.spindle;
}
