package io.jqwiktarget.engine.internal.model.kotlin;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A message in the protobuf wire format, in which Kotlin writes its metadata. */
final class WireMessage {
  private static final int NUMBER = 0;
  private static final int NESTED = 2;

  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final Map<Integer, List<ByteBuffer>> nested = new HashMap<>();

  WireMessage(ByteBuffer bytes) {
    while (bytes.hasRemaining()) {
      int tag = varint(bytes);
      switch (tag & 7) {
        case NUMBER -> numbers.put(tag >>> 3, varint(bytes));
        case NESTED ->
            nested.computeIfAbsent(tag >>> 3, key -> new ArrayList<>()).add(delimited(bytes));
        default -> throw new IllegalArgumentException("unknown wire type in tag " + tag);
      }
    }
  }

  /** Takes a length, and then so many bytes. */
  static ByteBuffer delimited(ByteBuffer bytes) {
    int length = varint(bytes);
    ByteBuffer part = bytes.slice(bytes.position(), length);
    bytes.position(bytes.position() + length);
    return part;
  }

  private static int varint(ByteBuffer bytes) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      value |= (long) (next & 0x7f) << shift;
      if (next >= 0) {
        return (int) value;
      }
    }
  }

  /** -1 where the field is absent. */
  int number(int field) {
    return numbers.getOrDefault(field, -1);
  }

  List<WireMessage> messages(int field) {
    return nested.getOrDefault(field, List.of()).stream()
        .map(bytes -> new WireMessage(bytes.duplicate()))
        .toList();
  }
}
