package io.jqwiktarget.studies.subscriptions;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;

/** A step of the service, and the valid requests on which it throws. */
record ServiceFault<R>(String trigger, Consumer<R> step) {
  private static final LocalDate TODAY = LocalDate.now();

  static final List<ServiceFault<SignUp>> OF_SIGN_UP =
      List.of(
          new ServiceFault<>("One character before the @", SignUpService::maskedEmail),
          new ServiceFault<>("A domain without a dot", SignUpService::company),
          new ServiceFault<>("An address of more than 128 characters", SignUpService::emailColumn),
          new ServiceFault<>("No phone number", SignUpService::isAbroad),
          new ServiceFault<>("A phone number too large for an int", SignUpService::smsShard),
          new ServiceFault<>("A password of 64 characters", SignUpService::paddedPassword),
          new ServiceFault<>("Born on 29 February", SignUpService::fiftiethBirthday),
          new ServiceFault<>("Aged 100 or more", request -> SignUpService.ageBand(request, TODAY)),
          new ServiceFault<>("A deposit below 0.12", SignUpService::monthsCovered),
          new ServiceFault<>("A deposit of 10,000.00", SignUpService::bonusPoints),
          new ServiceFault<>("A deposit between 500 and 501", SignUpService::handlingFee),
          new ServiceFault<>("One product twice", SignUpService::pickList),
          new ServiceFault<>("More than 127 pieces in all", SignUpService::slots),
          new ServiceFault<>("Five products", SignUpService::label),
          new ServiceFault<>("An empty note", SignUpService::isUrgent));

  static final List<ServiceFault<Pause>> OF_PAUSE =
      List.of(
          new ServiceFault<>("A start in week 53", PauseService::calendar),
          new ServiceFault<>("52 weeks", PauseService::reminders),
          new ServiceFault<>("A refund of 100%", PauseService::weeksToRecover),
          new ServiceFault<>("A complaint without a refund", PauseService::needsApproval),
          new ServiceFault<>("A first word of more than 140 characters", PauseService::summary));

  boolean showsOn(R request) {
    try {
      step.accept(request);
      return false;
    } catch (RuntimeException thrown) {
      return true;
    }
  }
}
