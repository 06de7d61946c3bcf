package io.jqwiktarget.engine.internal.search;

/**
 * Where the default search changes its method. They decide the order within a size, and what each
 * share gets, so all shares of one scope must use the same.
 *
 * @param manyShapes a size with so many shapes is built from a table, or else shared out by shape
 * @param singleValues so many values are shared out one by one, which keeps small shares even
 */
public record SearchThresholds(int manyShapes, int singleValues) {
  public static final SearchThresholds USUAL = new SearchThresholds(256, 1024);
}
