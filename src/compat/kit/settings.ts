/** Defaults, overridden by some settings. A setting that is `undefined` counts as absent. */
export function withDefaults<Settings extends object>(
  defaults: Settings,
  given: Partial<Settings> | null | undefined,
): Settings {
  return { ...defaults, ...Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value !== undefined)) };
}
