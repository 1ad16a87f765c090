/** A weight, a name that reads well after "because", and whether it holds or to what degree. */
export type Evidence = [weight: number, name: string, holds: boolean | number | undefined];

export interface Weight {
  score: number;
  /** The names of what spoke in favour. */
  reasons: string[];
}

export function weigh(base: number, evidence: Evidence[]): Weight {
  const total: Weight = { score: base, reasons: [] };
  for (const [weight, name, holds] of evidence) {
    const added = weight * Number(holds ?? 0);
    total.score += added;
    if (added > 0) total.reasons.push(name);
  }
  return total;
}
