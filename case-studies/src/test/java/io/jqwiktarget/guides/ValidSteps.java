package io.jqwiktarget.guides;

import io.jqwiktarget.Refined;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ValidSteps {
  record CreateUser(@NotNull @Email String email, @Min(18) @Max(120) int age) {}

  @Property
  void everyValidRequestIsAccepted(@ForAll @Valid CreateUser request) {
    service.create(request);
  }

  record Stay(@Min(1) @Max(31) int first, @Min(1) @Max(31) int last) {
    @AssertTrue
    boolean isOrdered() {
      return first < last;
    }
  }

  @Property
  boolean lastsANight(@ForAll @Valid Stay stay) {
    return stay.last() - stay.first() >= 1;
  }

  @Property
  boolean aLongStayStartsEarly(@ForAll @Valid @Refined("v.last - v.first >= 28") Stay stay) {
    return stay.first() <= 3;
  }

  @Property
  boolean aSeatHasARow(@ForAll @Refined("v.matches(\"[1-3][A-C]\")") String seat) {
    return Integer.parseInt(seat.substring(0, 1)) > 0;
  }

  private final UserService service = new UserService();

  static class UserService {
    String create(CreateUser request) {
      return request.email().substring(0, request.email().indexOf('@'));
    }
  }
}
