import type { Patch } from '../rewrite';
import type { Prober } from './prober';

export function repair(text: string, prober: Prober): Patch[] {
  return prober.parses(text) ? [] : [{ start: 0, end: text.length, text: '#unparsed' }];
}
