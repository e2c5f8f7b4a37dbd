import type { TextEdit } from '../../actions/action';

export interface Suggestion {
  readonly kind: 'type' | 'record' | 'constant' | 'keyword' | 'all';
  readonly label: string;
  readonly detail: string;
  /** What the typed word is matched with. */
  readonly filterText: string;
  /** It replaces the word at the cursor. Its later lines have their whole indentation. */
  readonly edit: TextEdit;
  readonly imports: readonly TextEdit[];
}
