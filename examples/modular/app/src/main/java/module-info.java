module dev.spindle.examples.greeting.app {
  requires static org.jspecify;
  requires dev.spindle.examples.greeting.api;
}
