type ErrorCode =
  | 'syntax'
  | 'color'
  | 'value'
  | 'needs-element'
  | 'unsupported'
  | 'limit'
  | 'size'
  | 'no-webgl'
  | 'shader'
  | 'context-lost'
  | 'destroyed';

/** Thrown or reported for any bad input. The message names the cause and the place. */
export class GradientError extends Error {
  override name = 'GradientError';
  /** The kind of fault. */
  readonly code: ErrorCode;
  /** For a fault in CSS text, the index at which it starts. */
  readonly position: number | undefined;

  constructor(code: ErrorCode, message: string, position?: number) {
    // V8 keeps ten frames, and the parser alone can be deeper than that. The caller's own line matters most.
    const usualLimit: unknown = Reflect.get(Error, 'stackTraceLimit');
    const hasLimit = typeof usualLimit === 'number';
    if (hasLimit) Reflect.set(Error, 'stackTraceLimit', Infinity);
    super(message);
    if (hasLimit) Reflect.set(Error, 'stackTraceLimit', usualLimit);
    this.code = code;
    this.position = position;
  }
}

/** A short form of any value, for messages. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value.length > 80 ? `${value.slice(0, 80)}…` : value}"`;
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return Object(value) === value ? 'an object' : String(value);
}

/** Runs an action, and hands a GradientError to `onError`. Any other error is a bug, and is thrown. */
export function reportFault(action: () => unknown, onError: (error: GradientError) => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof GradientError)) throw error;
    onError(error);
  }
}

/** An `onError` that throws the error. */
export function raise(error: GradientError): never {
  throw error;
}
