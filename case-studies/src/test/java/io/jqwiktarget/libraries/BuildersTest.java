package io.jqwiktarget.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.BytesValue;
import com.google.protobuf.DescriptorProtos.EnumDescriptorProto.EnumReservedRange;
import com.google.protobuf.DescriptorProtos.UninterpretedOption.NamePart;
import com.google.protobuf.FieldMask;
import com.google.protobuf.ListValue;
import com.google.protobuf.Struct;
import com.google.protobuf.Timestamp;
import com.google.protobuf.Value;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.libraries.BuiltClasses.AutoPair;
import io.jqwiktarget.libraries.BuiltClasses.AutoRoom;
import io.jqwiktarget.libraries.BuiltClasses.Lease;
import io.jqwiktarget.libraries.BuiltClasses.LombokCar;
import io.jqwiktarget.libraries.BuiltClasses.LombokTeam;
import io.jqwiktarget.libraries.BuiltClasses.Parcel;
import io.jqwiktarget.libraries.BuiltClasses.Ticket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each class gives the objects that plain loops over its builder give, and its checks run. */
class BuildersTest {
  private static final List<Boolean> BOTH = List.of(false, true);
  private static final List<List<Boolean>> LISTS =
      List.of(List.of(), List.of(false), List.of(true));

  private final Target target =
      Target.create().bounds(Bounds.DEFAULT.withDepth(1).withMin(0).withMax(2));

  private <T> List<T> all(String refinement, Class<T> type, Class<?>... arguments) {
    return target.type(refinement, type, arguments).stream().toList();
  }

  private void assertChecks(Class<?> type, String message) {
    assertThatThrownBy(() -> all("true", type))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll("weaker than the class", message);
  }

  @Test
  void lombok() {
    List<LombokTeam> teams = new ArrayList<>();
    for (int size = 0; size <= 2; size++) {
      for (List<Boolean> votes : LISTS) {
        teams.add(LombokTeam.builder().name("a").size(size).votes(votes).build());
      }
    }

    assertThat(all("v.name == \"a\"", LombokTeam.class)).containsExactlyInAnyOrderElementsOf(teams);
    assertChecks(LombokTeam.class, "a team needs a name");
    assertThat(all("v.wheels == 2", LombokCar.class))
        .containsExactly(
            LombokCar.builder().withWheels(2).build(),
            LombokCar.builder().withWheels(2).withElectric(true).build());
  }

  @Test
  void autoValue() {
    List<AutoRoom> rooms = new ArrayList<>();
    for (List<Boolean> windows : LISTS) {
      AutoRoom plain = AutoRoom.builder().setBeds(2).setWindows(windows).build();
      rooms.add(plain);
      BOTH.forEach(view -> rooms.add(plain.toBuilder().setView(view).build()));
    }

    assertThat(all("v.getBeds() > 1", AutoRoom.class)).containsExactlyInAnyOrderElementsOf(rooms);
    assertChecks(AutoRoom.class, "a room needs a bed");
    assertThat(all("v.first + 1 < v.second", AutoPair.class, Integer.class))
        .containsExactly(AutoPair.create(2, 0));
  }

  @Test
  void immutables() {
    List<Lease> leases = new ArrayList<>();
    for (List<Boolean> keys : LISTS) {
      for (boolean renews : BOTH) {
        ImmutableLease plain = ImmutableLease.builder().months(2).keys(keys).renews(renews).build();
        leases.addAll(List.of(plain, plain.withPets(true), plain.withPets(false)));
      }
    }

    assertThat(all("v.months > 1", Lease.class)).containsExactlyInAnyOrderElementsOf(leases);
    assertThat(List.<Lease>copyOf(all("v.months > 1", ImmutableLease.class)))
        .containsExactlyInAnyOrderElementsOf(leases);
    assertChecks(Lease.class, "a lease lasts a month");
    assertThat(all("true", Ticket.class)).extracting(Ticket::seat).containsExactly(0, 1, 2);
  }

  @Test
  void byHand() {
    List<Parcel> parcels = all("v.weight > 0", Parcel.class);

    assertThat(parcels)
        .allMatch(parcel -> parcel.postage == 2 * parcel.weight + parcel.scans.size())
        .extracting(
            parcel -> Arrays.asList(parcel.weight, parcel.fragile, parcel.insured, parcel.scans))
        .doesNotHaveDuplicates()
        .hasSize(2 * 2 * 3 * 3);
    assertChecks(Parcel.class, "a parcel weighs something");
  }

  @Test
  void protobuf() {
    assertThat(all("v.seconds == 1 && v.getNanos() > 1", Timestamp.class))
        .containsExactly(Timestamp.newBuilder().setSeconds(1).setNanos(2).build());
    assertThat(all("all(v.paths, p -> p == \"a\")", FieldMask.class))
        .containsExactly(
            FieldMask.getDefaultInstance(), FieldMask.newBuilder().addPaths("a").build());
    assertThat(all("sum(v.value) == 2", BytesValue.class))
        .containsExactly(BytesValue.of(ByteString.copyFrom(new byte[] {2})));
  }

  @Test
  void aProtobufFieldMayBeUnsetUnlessItIsRequired() {
    assertThat(all("true", EnumReservedRange.class)).doesNotHaveDuplicates().hasSize(4 * 4);
    assertThat(all("v.start == null", EnumReservedRange.class))
        .hasSize(4)
        .noneMatch(EnumReservedRange::hasStart);
    assertThat(all("true", NamePart.class)).doesNotHaveDuplicates().hasSize(3 * 2);
  }

  @Test
  void aProtobufOneofHasOneFieldAtMost() {
    List<Value> values =
        target
            .supply(Double.class, random -> 0.5)
            .bounds(Bounds.DEFAULT.withDepth(2).withSize(2))
            .type("true", Value.class)
            .stream()
            .toList();

    assertThat(values)
        .doesNotHaveDuplicates()
        .contains(
            Value.newBuilder().setStructValue(Struct.getDefaultInstance()).build(),
            Value.newBuilder().setListValue(ListValue.getDefaultInstance()).build())
        .extracting(Value::getKindCase)
        .containsOnly(Value.KindCase.values());
  }
}
