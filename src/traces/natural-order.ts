const collator = new Intl.Collator('en', { numeric: true });

/** Puts `ue2` before `ue10`. */
export const inNaturalOrder = (a: string, b: string): number => collator.compare(a, b);
