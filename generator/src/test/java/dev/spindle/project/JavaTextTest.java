package dev.spindle.project;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JavaTextTest {
  @Test
  void aWordIsNoPartOfALongerOne() {
    assertThat(JavaText.hasWord("new GzipCodec(new Gzip2())", "Gzip")).isFalse();
    assertThat(JavaText.hasWord("new GzipCodec(new Gzip())", "Gzip")).isTrue();
    assertThat(JavaText.hasWord("Gzip", "Gzip")).isTrue();
  }

  @Test
  void aNestedClassIsFoundByItsBinaryName() {
    assertThat(JavaText.hasWord("\"p.Codecs$Gzip\"", "Gzip")).isTrue();
  }

  @Test
  void eachClassLiteralIsAWordOfItsText() {
    String text = "load(p.Codec.class, My_Spi.class, loader.classPath, int[].class)";
    assertThat(JavaText.classLiteralsOf(text))
        .containsExactlyInAnyOrder("Codec.class", "Spi.class", ".class")
        .allMatch(word -> JavaText.hasWord(text, word));
  }

  @Test
  void aFormatterMayBreakAClassLiteral() {
    assertThat(JavaText.classLiteralsOf("class A { Object a = f(Codec\n    .class, Spi. class); }"))
        .containsExactlyInAnyOrder("Codec.class", "Spi.class");
  }
}
