package io.jqwiktarget.engine.internal.model.classes;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the statements {@code this.field = parameter} in a constructor's class file. They pair
 * parameters with fields where the class was compiled without {@code -parameters}.
 */
final class StoredParameters {
  private static final int LOAD = 0x15;
  private static final int LOAD_SHORT = 0x1a;
  private static final int LOAD_THIS = 0x2a;
  private static final int LAST_LOAD_SHORT = 0x2d;
  private static final int PUT_FIELD = 0xb5;

  private final DataInputStream in;
  private final Map<Integer, String> texts = new HashMap<>();

  /** From a field's reference to its name and type, and from there to its name. */
  private final Map<Integer, Integer> links = new HashMap<>();

  private StoredParameters(InputStream bytes) {
    this.in = new DataInputStream(bytes);
  }

  /** For each parameter, the one field that it is stored in as it is, or null. */
  static @Nullable String[] of(Executable call) {
    Class<?>[] types = call.getParameterTypes();
    @Nullable String[] names = new String[types.length];
    if (!(call instanceof Constructor) || types.length == 0) {
      return names;
    }
    Class<?> owner = call.getDeclaringClass();
    String file = "/" + owner.getName().replace('.', '/') + ".class";
    try (InputStream bytes = owner.getResourceAsStream(file)) {
      if (bytes != null) {
        String descriptor = MethodType.methodType(void.class, types).toMethodDescriptorString();
        Map<Integer, String> bySlot = new StoredParameters(bytes).stores(descriptor);
        for (int i = 0, slot = 1; i < types.length; i++) {
          names[i] = bySlot.get(slot);
          slot += types[i] == long.class || types[i] == double.class ? 2 : 1;
        }
      }
      return names;
    } catch (IOException unreadable) {
      return names;
    }
  }

  private Map<Integer, String> stores(String descriptor) throws IOException {
    in.skipNBytes(8);
    readConstants();
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    // The fields and then the methods, which have one layout.
    for (int table = 0; table < 2; table++) {
      for (int members = in.readUnsignedShort(); members > 0; members--) {
        in.skipNBytes(2);
        String name = text();
        boolean wanted = descriptor.equals(text()) && "<init>".equals(name);
        for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
          boolean isCode = "Code".equals(text());
          int length = in.readInt();
          if (wanted && isCode) {
            in.skipNBytes(4);
            return scan(in.readNBytes(in.readInt()));
          }
          in.skipNBytes(length);
        }
      }
    }
    return Map.of();
  }

  private @Nullable String text() throws IOException {
    return texts.get(in.readUnsignedShort());
  }

  /** The tags and lengths are those of section 4.4 of the Java Virtual Machine Specification. */
  private void readConstants() throws IOException {
    int count = in.readUnsignedShort();
    for (int index = 1; index < count; index++) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts.put(index, in.readUTF());
        case 9 -> links.put(index, in.readInt() & 0xffff);
        case 12 -> links.put(index, in.readInt() >>> 16);
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 10, 11, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> {
          in.skipNBytes(8);
          index++;
        }
        default -> throw new IOException("unknown kind of constant");
      }
    }
  }

  /** Looks for a load of {@code this}, a load of a variable, and a store to a field. */
  private Map<Integer, String> scan(byte[] code) {
    Map<Integer, String> bySlot = new HashMap<>();
    for (int at = 0; at + 5 < code.length; at++) {
      int load = code[at + 1] & 0xff;
      if (code[at] != LOAD_THIS || load < LOAD || load > LAST_LOAD_SHORT) {
        continue;
      }
      int slot = load < LOAD_SHORT ? code[at + 2] & 0xff : (load - LOAD_SHORT) % 4;
      int put = at + (load < LOAD_SHORT ? 3 : 2);
      if ((code[put] & 0xff) == PUT_FIELD) {
        int reference = (code[put + 1] & 0xff) << 8 | (code[put + 2] & 0xff);
        String field = texts.get(links.get(links.get(reference)));
        if (field != null) {
          // A parameter that goes to two fields proves nothing, and no field is named "".
          bySlot.merge(slot, field, (one, other) -> one.equals(other) ? one : "");
        }
      }
    }
    return bySlot;
  }
}
