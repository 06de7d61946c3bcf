package io.jqwiktarget.internal.hooks;

import io.jqwiktarget.internal.bridge.JqwikEngine;
import net.jqwik.api.lifecycle.RegistrarHook;

/** Registers nothing. It is the only kind of hook that jqwik lets near its registry of hooks. */
public final class RegistryHook implements RegistrarHook {
  @Override
  public void registerHooks(RegistrarHook.Registrar registrar) {
    JqwikEngine.noteRegistry(registrar);
  }
}
