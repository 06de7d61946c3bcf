package io.jqwiktarget.engine.internal.typing.definitions;

import io.jqwiktarget.engine.internal.source.Wording;
import java.util.List;

/** How a built-in function is called, which is all that is known of it before there are types. */
public final class Usage {
  /** What a call gives, as far as the proof that measures end needs to know. */
  public enum Result {
    ANYTHING,
    COLLECTION,
    /** A collection of the parts of its one argument, on which a measure may therefore recurse. */
    PARTS
  }

  private final List<String> forms;
  private final Result result;

  private Usage(List<String> forms, Result result) {
    this.forms = forms;
    this.result = result;
  }

  /**
   * Takes each way to call it, as errors show it: {@code "clamp(x, lo, hi)"}. A last {@code ...}
   * stands for any further arguments, and a second argument {@code x -> e} for a lambda that is
   * applied to the elements of the first.
   */
  public static Usage of(String... forms) {
    return new Usage(List.of(forms), Result.ANYTHING);
  }

  public Usage giving(Result what) {
    return new Usage(forms, what);
  }

  public String name() {
    return nameOf(forms.get(0));
  }

  public boolean takes(int arguments) {
    for (String form : forms) {
      if (takes(form, arguments)) {
        return true;
      }
    }
    return false;
  }

  /** Whether its second argument is applied to each element of its first. */
  public boolean takesFunction(int arguments) {
    for (String form : forms) {
      if (takes(form, arguments) && form.contains("->")) {
        return true;
      }
    }
    return false;
  }

  /** Whether a form, of a function or of a method, is that of a call. */
  public static boolean fits(String form, String name, int arguments) {
    return nameOf(form).equals(name) && takes(form, arguments);
  }

  Result result() {
    return result;
  }

  /** How many arguments it takes, and how a call looks. */
  String describe() {
    String last = forms.get(forms.size() - 1);
    int least = count(forms.get(0));
    String count =
        last.contains("...")
            ? Wording.count(least, "argument") + " or more"
            : (least == count(last) ? "" : least + " or ") + Wording.count(count(last), "argument");
    return count + ", as in " + String.join(" or ", forms);
  }

  private static String nameOf(String form) {
    return form.substring(0, form.indexOf('('));
  }

  private static boolean takes(String form, int arguments) {
    return form.contains("...") ? arguments >= count(form) : arguments == count(form);
  }

  private static int count(String form) {
    return form.endsWith("()") ? 0 : form.split(",", -1).length - (form.contains("...") ? 1 : 0);
  }
}
