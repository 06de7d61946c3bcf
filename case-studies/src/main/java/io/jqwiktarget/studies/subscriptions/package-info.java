/** A subscription service whose requests are validated, with faults that valid requests trigger. */
package io.jqwiktarget.studies.subscriptions;
