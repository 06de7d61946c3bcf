/** Bean Validation as a refinement type. It is loaded only where a user asks for that. */
@NullMarked
package io.jqwiktarget.engine.internal.validation;

import org.jspecify.annotations.NullMarked;
