import { GradientError } from '../error.ts';

export const CORS_ADVICE = 'its server must send Access-Control-Allow-Origin';

export const fault = (code: GradientError['code'], cause: string): GradientError =>
  new GradientError(code, `source: ${cause}`);

/**
 * Collects the directives of the page's Content-Security-Policy that block a URL. A failed fetch does not name them.
 */
export async function watchingPolicy<T>(url: string, action: (blockers: Set<string>) => Promise<T>): Promise<T> {
  const blockers = new Set<string>();
  // A browser may report only the URL's origin, or only its scheme.
  const onViolation = ({ blockedURI, effectiveDirective }: SecurityPolicyViolationEvent): void => {
    if (new URL(url, globalThis.document?.baseURI ?? location.href).href.startsWith(blockedURI))
      blockers.add(effectiveDirective);
  };
  addEventListener('securitypolicyviolation', onViolation);
  return action(blockers).finally(() => removeEventListener('securitypolicyviolation', onViolation));
}

export const policyFault = (name: string, blockers: Set<string>): GradientError =>
  fault(
    'unsupported',
    `the page's Content-Security-Policy blocks ${name}: allow it in ${[...blockers].sort().join(' or ')}`,
  );
