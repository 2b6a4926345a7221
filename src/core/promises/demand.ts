/** What one promise asks for. */
export interface Demand {
  /** The user claims a band if its better conditions alone would not carry this rate. */
  readonly needBps: number;
  /** How long it could still go unserved. At 0 or less the promise is behind. */
  readonly slackSeconds: number;
  /** The lowest number goes first. */
  readonly priority: number;
  /** Its claims will bring all that the user needs, so the rule may pass it over. */
  readonly suffices: boolean;
  /** Brings it up to date. `grantedBits` are on their way, but not yet delivered. */
  ask(grantedBits: number): void;
}
