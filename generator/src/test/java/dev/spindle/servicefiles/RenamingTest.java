package dev.spindle.servicefiles;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenamingTest {
  @ParameterizedTest
  @CsvSource({
    "META-INF/services/p.Codec.txt, SLIP",
    "META-INF/services/p.codec, SLIP",
    "META-INF/services/p.Codecs, SLIP",
    "META-INF/services/com.example.Codec, SLIP",
    "META-INF/services/p.old.Codec, DOUBTFUL",
    "META-INF/services/p.XCodec, DOUBTFUL",
    "META-INF/services/p._Codec, SWITCHED_OFF",
    "META-INF/services/p.NoCodec, SWITCHED_OFF",
    "META-INF/services/p.CodecNO, SWITCHED_OFF",
    "META-INF/service/p.Codec, SLIP",
    "META-INF.services/p.Codec, SLIP",
    "META-INF/services/xp.Codec, DOUBTFUL",
    "META-INF/services/p.Codec2, DOUBTFUL",
    "META-INF/services/dev-p.Codec, DOUBTFUL",
    "META-INF/services/DISABLED-p.Codec, SWITCHED_OFF",
    "META-INF/services/DISABLED-javax.Codec, SWITCHED_OFF",
    "META-INF/services/p.Codec.old.txt, SWITCHED_OFF",
    "META-INF/services/p.Codec.txt.bak, SWITCHED_OFF",
    "META-INF/services/p.Codec~, SWITCHED_OFF",
    "META-INF/services/_p.Codec, SWITCHED_OFF",
    "META-INF/services_/p.Codec, SWITCHED_OFF",
    "_META-INF/services/p.Codec, SWITCHED_OFF"
  })
  void tellsASlipFromAPurpose(String path, Renaming expected) {
    assertThat(Renaming.ofFile(path, "p.Codec")).isEqualTo(expected);
  }
}
