package io.jqwiktarget.engine.internal.source;

import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds spec files on the class path. */
public final class SpecFiles {
  private SpecFiles() {}

  /**
   * Reads a resource. With a leading slash it is at the root of the class path. Without one it is
   * beside the class, or else at the root.
   */
  public static SpecText read(String resource, Class<?> near) {
    Set<String> places = places(resource, near);
    for (String place : places) {
      URL found = near.getResource(place);
      if (found != null) {
        return load(resource, found);
      }
    }
    for (String place : places) {
      if (near.getResource(place + ".spec") != null) {
        throw new TargetException(
            "There is no spec file \"" + resource + "\". Did you mean \"" + resource + ".spec\"?");
      }
    }
    throw new TargetException(
        "The spec file \""
            + resource
            + "\" is not on the class path. Looked for "
            + String.join(" and ", places)
            + ". In a Maven or Gradle project, put it under src/test/resources.");
  }

  private static Set<String> places(String resource, Class<?> near) {
    String path = resource.strip().replace('\\', '/');
    Set<String> places = new LinkedHashSet<>();
    if (path.startsWith("/")) {
      places.add(path);
      return places;
    }
    if (!near.getPackageName().isEmpty()) {
      places.add("/" + near.getPackageName().replace('.', '/') + "/" + path);
    }
    places.add("/" + path);
    return places;
  }

  private static SpecText load(String resource, URL location) {
    try {
      if (location.getPath().endsWith("/")
          || (location.getProtocol().equals("file")
              && Files.isDirectory(Path.of(location.toURI())))) {
        throw new TargetException(
            "\"" + resource + "\" is a directory. Name each spec file in it that is needed.");
      }
      try (InputStream in = location.openStream()) {
        // No encoding takes more than four bytes for a character.
        int most = 4 * SpecLimits.CHARACTERS;
        byte[] bytes = in.readNBytes(most + 1);
        if (bytes.length > most) {
          throw SpecLimits.tooLong(resource);
        }
        return SpecDecoder.decode(resource, bytes);
      }
    } catch (IOException | URISyntaxException e) {
      throw new TargetException(
          "The spec file \"" + resource + "\" cannot be read: " + e.getMessage(), e);
    }
  }
}
