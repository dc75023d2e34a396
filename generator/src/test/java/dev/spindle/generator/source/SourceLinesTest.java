package dev.spindle.generator.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SourceLinesTest {
  @Test
  void indentsBlocksAndSetsMembersApart() {
    SourceLines out = new SourceLines();
    out.startMember().javadoc("First.\n\n<p>Second.\n").open("class A");
    out.startMember().open("A()").close();
    out.startMember().javadoc("Short.\n").open("void run(int first,\n    int second)");
    out.add("if (first < second) {\n  return;\n}").add("").close();
    out.startMember().add("class B {\n  int b;\n\n  int c;\n}\n");
    out.close();

    assertThat(out.text())
        .isEqualTo(
            """
            /**
             * First.
             *
             * <p>Second.
             */
            class A {
              A() {}

              /** Short. */
              void run(int first,
                  int second) {
                if (first < second) {
                  return;
                }
              }

              class B {
                int b;

                int c;
              }
            }
            """);
  }
}
