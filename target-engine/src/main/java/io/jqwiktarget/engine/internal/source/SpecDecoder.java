package io.jqwiktarget.engine.internal.source;

import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Turns the bytes of a spec file into text, however an editor saved it. */
public final class SpecDecoder {
  private SpecDecoder() {}

  /** The text, with no byte-order mark and with every line ended by a line feed alone. */
  public static SpecText decode(String origin, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(in, out, true);
    String text = out.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    if (result.isError()) {
      int from = in.position();
      String invalid =
          HexFormat.ofDelimiter(" ")
              .withPrefix("0x")
              .withUpperCase()
              .formatHex(bytes, from, from + result.length());
      Span place = new Span(new SpecText(origin, text + "?"), text.length(), text.length() + 1);
      throw place.error(
          (result.length() == 1 ? "The byte " + invalid + " is" : "The bytes " + invalid + " are")
              + " not valid "
              + charset.name()
              + ". Save the file as UTF-8.");
    }
    if (text.length() > SpecLimits.CHARACTERS) {
      throw SpecLimits.tooLong(origin);
    }
    if (text.indexOf('\0') >= 0) {
      throw new TargetException(
          origin + " holds zero bytes (0x00), which no text does. Save it as plain text in UTF-8.");
    }
    return new SpecText(origin, text);
  }

  private static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    // Keywords and punctuation are ASCII, so UTF-16 shows as zeros on one side of many pairs.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 20 <= bytes.length) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
