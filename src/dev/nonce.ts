/** The directives that govern a script element. A browser obeys the first that a policy has. */
const DIRECTIVES = ['script-src-elem', 'script-src', 'default-src'];

const META_POLICY = /<meta\s(?=[^<>]*content-security-policy)[^<>]*?\bcontent="([^"]*)"/i;
const SCRIPT_NONCE = /<script\b[^<>]*?\snonce=["']?([\w+/=-]+)/i;

/**
 * The nonce that lets a script run on a page: from a policy in its headers or its markup, or else from one of its
 * scripts, since middleware or a proxy may add the policy later.
 */
export function nonceOf(html: string, headers: readonly unknown[]): string | undefined {
  const policies = [...headers, META_POLICY.exec(html)?.[1]].join().split(',');
  return policies.map(nonceIn).find(Boolean) ?? SCRIPT_NONCE.exec(html)?.[1];
}

function nonceIn(policy: string): string | undefined {
  const directives = policy.split(';').map((directive) => directive.trim());
  const named = (name: string): string | undefined => directives.find((text) => text.split(/\s/, 1)[0] === name);
  return /'nonce-([\w+/=-]+)'/.exec(DIRECTIVES.map(named).find(Boolean) ?? '')?.[1];
}
