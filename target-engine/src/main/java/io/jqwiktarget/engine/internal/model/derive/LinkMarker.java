package io.jqwiktarget.engine.internal.model.derive;

import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.util.List;

/**
 * What the search sees in a link that is not null. Only once the objects are built does it become
 * one of them, so a link adds to neither depth nor size.
 */
public record LinkMarker() {
  public static final DataType TYPE =
      (DataType)
          new TypeModel(AnnotationReader.NONE, List.of()).derive(TypeUse.of(LinkMarker.class));
}
