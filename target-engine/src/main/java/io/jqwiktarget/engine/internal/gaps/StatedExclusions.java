package io.jqwiktarget.engine.internal.gaps;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contents;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a spec rules out in so many words. A report that named it would tell its reader nothing. */
final class StatedExclusions {
  private final List<Refinement.Cases> cases = new ArrayList<>();
  private final List<Constructor> required = new ArrayList<>();
  private final List<Constructor> forbidden = new ArrayList<>();
  private final Set<JavaType> requiredNull = new HashSet<>();
  private boolean requiresNullScalar;

  StatedExclusions(Contract contract) {
    for (Binding parameter : contract.parameters()) {
      for (Refinement type : Contents.of(parameter.refinement()).withDefinitions().types()) {
        if (type instanceof Refinement.Cases listed) {
          cases.add(listed);
        } else if (type instanceof Refinement.Where where) {
          addConjuncts(where.predicate());
        }
      }
    }
  }

  private void addConjuncts(Expr written) {
    Expr clause = withoutGuards(written);
    if (clause instanceof Expr.Is is) {
      required.add(is.constructor());
    } else if (clause instanceof Expr.Quantify each && each.universal()) {
      addConjuncts(each.body());
    } else if (clause instanceof Expr.Apply apply && !apply.operands().isEmpty()) {
      Expr first = withoutGuards(apply.operands().get(0));
      Operator operator = apply.operator();
      if (operator == Operator.AND || (operator == Operator.OR && isChoiceOfClasses(apply))) {
        apply.operands().forEach(this::addConjuncts);
      } else if (operator == Operator.NOT && first instanceof Expr.Is is) {
        forbidden.add(is.constructor());
      } else if (operator == Operator.IS_NULL && first.sort() instanceof Sort.Of of) {
        requiredNull.add(of.type());
      } else if (operator == Operator.IS_NULL) {
        requiresNullScalar = true;
      }
    }
  }

  /** Typing wraps a test in the check that its subject is not null. */
  private static Expr withoutGuards(Expr expr) {
    return expr instanceof Expr.Let let ? withoutGuards(let.body()) : expr;
  }

  private static boolean isChoiceOfClasses(Expr clause) {
    return clause instanceof Expr.Is
        || (clause instanceof Expr.Apply apply
            && apply.operator() == Operator.OR
            && apply.operands().stream().allMatch(StatedExclusions::isChoiceOfClasses));
  }

  /** Whether a clause rules out a constructor by name, or names others of its type and not it. */
  boolean excludes(DataType type, Constructor constructor) {
    if (forbidden.stream().anyMatch(constructor::sameAs)
        || leavesOut(required, type, constructor)) {
      return true;
    }
    return cases.stream()
        .map(listed -> listed.cases().stream().map(Refinement.Case::constructor).toList())
        .anyMatch(named -> leavesOut(named, type, constructor));
  }

  private static boolean leavesOut(List<Constructor> named, DataType type, Constructor one) {
    return named.stream().noneMatch(one::sameAs)
        && named.stream().anyMatch(each -> type.constructors().stream().anyMatch(each::sameAs));
  }

  /** Whether a clause says that some value of a type is null. */
  boolean requiresNull(JavaType type) {
    return requiredNull.contains(type) || (requiresNullScalar && type instanceof ScalarType);
  }
}
