// Values as JavaScript. Only numbers and our own strings come here, and never text of the user's.

/** Code that is to stand as it is. */
export class Code {
  constructor(readonly text: string) {}
}

/** `digits` cuts numbers short. A 32-bit float holds seven or eight. */
export function literal(value: unknown, digits = 17): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'number') return `${Number(value.toPrecision(digits))}`.replace(/^(-?)0\./, '$1.');
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, digits))}]`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([name, field]) => `${name}:${literal(field, digits)}`)}}`;
}

export const call = (name: string, ...values: unknown[]): Code =>
  new Code(`${name}(${values.map((value) => literal(value))})`);
