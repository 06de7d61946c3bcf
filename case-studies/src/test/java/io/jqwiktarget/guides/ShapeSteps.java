package io.jqwiktarget.guides;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Specs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ShapeSteps {
  sealed interface Shape {
    int area();
  }

  record Square(int side) implements Shape {
    @Override
    public int area() {
      return side * side;
    }
  }

  record Rect(int width, int height) implements Shape {
    @Override
    public int area() {
      return width * height;
    }
  }

  @Property
  @Specs("type Proper = Square(Pos) | Rect(Pos, Pos)")
  boolean hasAnArea(@ForAll @Refined("Proper") Shape shape) {
    return shape.area() > 0;
  }
}
