/** Passes on a notice only if none of its kind has been passed on in the last `everyMs`. */
export function throttledNotices(
  everyMs: number,
  tell: (notice: string) => void,
  kindOf = (notice: string): string => notice,
): (notice: string) => void {
  const toldAt = new Map<string, number>();
  return (notice) => {
    const [kind, now] = [kindOf(notice), performance.now()];
    if (now - (toldAt.get(kind) ?? -Infinity) < everyMs) return;
    toldAt.set(kind, now);
    tell(notice);
  };
}
