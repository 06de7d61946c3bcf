/** Orders and schedules, as an application would write them. */
@NullMarked
package io.jqwiktarget.studies.everyday;

import org.jspecify.annotations.NullMarked;
