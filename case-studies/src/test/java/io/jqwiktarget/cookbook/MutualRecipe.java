package io.jqwiktarget.cookbook;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The cookbook's mutually recursive records. */
class MutualRecipe {
  record Employee(int grade, Optional<Team> leads) {
    int topGrade() {
      return Math.max(grade, leads.map(Team::topGrade).orElse(0));
    }
  }

  record Team(List<Employee> members) {
    int topGrade() {
      return members.stream().mapToInt(Employee::topGrade).max().orElseThrow();
    }
  }

  @Property
  @Specs(
      """
      type Staff(limit) = Employee(grade: Rng(limit), leads: Optional<Crew(grade)>)
      type Crew(limit)  = Team(members: {v: List<Staff(limit)> | 1 <= len(v) <= 2})
      """)
  @Scope(depth = 7)
  boolean nobodyOutranksTheBoss(@ForAll @Refined("Staff(4)") Employee boss) {
    return boss.topGrade() == boss.grade();
  }
}
