/** A token bucket. It may be overdrawn, since grants come in whole bands. */
export class Allowance {
  left = 0;

  /** What is saved beyond `most` is lost. */
  refill(amount: number, most: number): void {
    this.left = Math.min(this.left + amount, Math.max(most, amount));
  }
}
