package io.jqwiktarget.studies.subscriptions;

import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** A new customer, with a deposit and the contents of their weekly box. */
public record SignUp(
    @NotBlank @Email @Size(min = 3, max = 254) String email,
    @Pattern(regexp = "\\+?[1-9]\\d{6,14}") String phone,
    @NotNull @Size(min = 8, max = 64) @Pattern(regexp = "(?=.*[a-z])(?=.*[A-Z])(?=.*\\d).*")
        String password,
    @NotNull @Past LocalDate born,
    @NotNull @DecimalMin("0.01") @DecimalMax("10000.00") @Digits(integer = 5, fraction = 2)
        BigDecimal deposit,
    @NotEmpty @Size(max = 5) List<@NotNull @Valid Item> box) {

  /** One product in the box. */
  public record Item(
      @NotNull @Pattern(regexp = "[A-Z]{3}-\\d{4}") String sku,
      @Min(1) @Max(99) int quantity,
      @Size(max = 40) String note) {}
}
