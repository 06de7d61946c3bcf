package io.jqwiktarget.libraries;

import com.google.auto.value.AutoValue;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lombok.Builder;
import lombok.EqualsAndHashCode;
import lombok.Singular;
import lombok.experimental.SuperBuilder;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** Classes that are made through builders, each in the manner of its library. */
final class BuiltClasses {
  private BuiltClasses() {}

  @lombok.Value
  @Builder
  static class LombokTeam {
    @lombok.NonNull String name;
    @Builder.Default int size = 7;
    @Singular List<Boolean> votes;

    static class LombokTeamBuilder {
      LombokTeamBuilder name(String given) {
        if (given.isEmpty()) {
          throw new IllegalArgumentException("a team needs a name");
        }
        this.name = given;
        return this;
      }
    }
  }

  @SuperBuilder(setterPrefix = "with")
  @EqualsAndHashCode
  abstract static class LombokVehicle {
    final int wheels;
  }

  @SuperBuilder(setterPrefix = "with")
  @EqualsAndHashCode(callSuper = true)
  static class LombokCar extends LombokVehicle {
    final boolean electric;
  }

  @AutoValue
  abstract static class AutoRoom {
    abstract int getBeds();

    abstract Optional<Boolean> getView();

    abstract ImmutableList<Boolean> getWindows();

    abstract Builder toBuilder();

    static Builder builder() {
      return new AutoValue_BuiltClasses_AutoRoom.Builder();
    }

    @AutoValue.Builder
    abstract static class Builder {
      abstract Builder setBeds(int beds);

      abstract Builder setView(boolean view);

      abstract Builder setWindows(Iterable<Boolean> windows);

      abstract AutoRoom autoBuild();

      AutoRoom build() {
        AutoRoom room = autoBuild();
        if (room.getBeds() < 1) {
          throw new IllegalStateException("a room needs a bed");
        }
        return room;
      }
    }
  }

  @AutoValue
  abstract static class AutoPair<T> {
    abstract T first();

    abstract T second();

    static <T> AutoPair<T> create(T second, T first) {
      return new AutoValue_BuiltClasses_AutoPair<>(first, second);
    }
  }

  @Value.Immutable
  interface Lease {
    int months();

    Optional<Boolean> pets();

    List<Boolean> keys();

    @Value.Default
    default boolean renews() {
      return true;
    }

    @Value.Derived
    default int days() {
      return 30 * months();
    }

    @Value.Check
    default void check() {
      if (months() < 1) {
        throw new IllegalStateException("a lease lasts a month");
      }
    }
  }

  @Value.Immutable
  interface Ticket {
    int seat();
  }

  /** Its builder has a required parameter, names of its own, and a setter that takes no null. */
  static final class Parcel {
    final int weight;
    final boolean fragile;
    final @Nullable Boolean insured;
    final List<Boolean> scans;
    final int postage;

    private Parcel(Packer packer) {
      weight = packer.grams;
      fragile = packer.careful;
      insured = packer.insured;
      scans = List.copyOf(packer.scans);
      postage = 2 * packer.grams + scans.size();
    }

    static final class Packer {
      private final int grams;
      private final List<Boolean> scans = new ArrayList<>();
      private boolean careful;
      private Boolean insured;

      Packer(int grams) {
        this.grams = grams;
      }

      Packer handleWithCare(boolean yes) {
        careful = yes;
        return this;
      }

      Packer insured(Boolean yes) {
        insured = Objects.requireNonNull(yes);
        return this;
      }

      Packer addScan(boolean scan) {
        scans.add(scan);
        return this;
      }

      Parcel build() {
        if (grams < 1) {
          throw new IllegalStateException("a parcel weighs something");
        }
        return new Parcel(this);
      }
    }
  }
}
