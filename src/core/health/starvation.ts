/** Well past the waits that TCP rides out, and past what `pi-fair` allows in an ordinary cell. */
const STARVED_SECONDS = 2;

/** What to tell whoever looks at a cell in which a user has gone unserved for so long. */
export function starvationAdvice(rule: string, waitSeconds: number): string | null {
  if (waitSeconds <= STARVED_SECONDS || rule === 'pi-fair') return null;
  return (
    `A user went unserved for ${waitSeconds.toFixed(1)} s. ` +
    'The rule pi-fair serves every user in range within 0.5 s.'
  );
}
