/** Adds members that have no named export to an API. They are not enumerable, so its keys are still the module's. */
export function withUnlisted<Api extends object, Members extends object>(api: Api, members: Members): Api & Members {
  for (const key of Object.keys(members)) {
    const descriptor = { __proto__: null, value: Reflect.get(members, key), writable: true, configurable: true };
    Object.defineProperty(api, key, descriptor);
  }
  return api as Api & Members;
}
