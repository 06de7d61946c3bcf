package io.jqwiktarget.engine.internal.scope;

import java.math.BigInteger;

/**
 * A site that takes fewer values, or fewer lengths if it is a container's, than its refinement
 * allows.
 *
 * @param generated how many of them the scope holds
 * @param ifWhole how many it would hold with whole ranges, which the user's own limits still cut
 * @param allowed how many the refinement allows
 * @param exact whether those counts are the true ones. If not, they are upper limits.
 */
public record NarrowedRange(
    Site site, BigInteger generated, BigInteger ifWhole, BigInteger allowed, boolean exact) {}
