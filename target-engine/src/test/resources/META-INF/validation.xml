<?xml version="1.0" encoding="UTF-8"?>
<validation-config xmlns="https://jakarta.ee/xml/ns/validation/configuration" version="3.0">
  <clock-provider>io.jqwiktarget.engine.internal.validation.TestClock</clock-provider>
</validation-config>
