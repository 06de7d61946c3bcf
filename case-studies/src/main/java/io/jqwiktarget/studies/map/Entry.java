package io.jqwiktarget.studies.map;

/** A key with its value. */
public record Entry<K, V>(K key, V value) {}
