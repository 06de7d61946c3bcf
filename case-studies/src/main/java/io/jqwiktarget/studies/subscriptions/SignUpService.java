package io.jqwiktarget.studies.subscriptions;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jqwiktarget.studies.subscriptions.SignUp.Item;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The steps of a sign-up. Each has one planted fault, and throws on some valid request. */
public final class SignUpService {
  private static final List<String> AGE_BANDS = List.of("0-19", "20-39", "40-59", "60-79", "80-99");

  private SignUpService() {}

  public static String maskedEmail(SignUp request) {
    String name = request.email().substring(0, request.email().lastIndexOf('@'));
    return name.substring(0, 2) + "***";
  }

  public static String company(SignUp request) {
    String domain = request.email().substring(request.email().lastIndexOf('@') + 1);
    return domain.substring(0, domain.lastIndexOf('.'));
  }

  public static char[] emailColumn(SignUp request) {
    char[] column = new char[128];
    request.email().getChars(0, request.email().length(), column, 0);
    return column;
  }

  public static boolean isAbroad(SignUp request) {
    return request.phone().startsWith("+");
  }

  public static int smsShard(SignUp request) {
    return request.phone() == null ? 0 : Integer.parseInt(request.phone()) % 16;
  }

  public static byte[] paddedPassword(SignUp request) {
    byte[] password = request.password().getBytes(UTF_8);
    byte[] block = new byte[64];
    System.arraycopy(password, 0, block, 0, password.length);
    block[password.length] = (byte) 0x80;
    return block;
  }

  public static LocalDate fiftiethBirthday(SignUp request) {
    LocalDate born = request.born();
    return LocalDate.of(born.getYear() + 50, born.getMonth(), born.getDayOfMonth());
  }

  public static String ageBand(SignUp request, LocalDate today) {
    return AGE_BANDS.get(Period.between(request.born(), today).getYears() / 20);
  }

  public static BigDecimal monthsCovered(SignUp request) {
    BigDecimal monthly = request.deposit().divide(BigDecimal.valueOf(12), RoundingMode.DOWN);
    return request.deposit().divide(monthly, 0, RoundingMode.DOWN);
  }

  public static int bonusPoints(SignUp request) {
    int[] byQuarter = {0, 10, 25, 60};
    return byQuarter[request.deposit().intValue() / 2500];
  }

  public static int handlingFee(SignUp request) {
    if (request.deposit().compareTo(BigDecimal.valueOf(500)) <= 0) {
      return 5;
    } else if (request.deposit().compareTo(BigDecimal.valueOf(501)) >= 0) {
      return 0;
    }
    throw new IllegalStateException("no fee for " + request.deposit());
  }

  public static Map<String, Integer> pickList(SignUp request) {
    return request.box().stream().collect(Collectors.toMap(Item::sku, Item::quantity));
  }

  public static boolean[] slots(SignUp request) {
    byte count = 0;
    for (Item item : request.box()) {
      count = (byte) (count + item.quantity());
    }
    return new boolean[count];
  }

  public static String[] label(SignUp request) {
    String[] lines = new String[4];
    for (int i = 0; i < request.box().size(); i++) {
      lines[i] = request.box().get(i).sku();
    }
    return lines;
  }

  public static boolean isUrgent(SignUp request) {
    return request.box().stream()
        .anyMatch(item -> item.note() != null && item.note().charAt(0) == '!');
  }
}
