import { isAt } from './names';
import type { Patch } from './rewrite';
import { Scanner } from './scanner';

/** Words that make a body matter to a rule. A local record without `implements` is noticed as an anonymous class is, by its `) {`. */
const WORDS_OF_INTEREST = ['switch', 'yield', 'class', 'enum', 'interface', 'implements'];
const WORDS_BEFORE_A_CONDITION = ['if', 'for', 'while', 'catch', 'try', 'synchronized'];
const WORDS_THAT_OPEN_A_TYPE = ['class', 'interface', 'enum'];
/** What follows an `instanceof` that surely has neither a pattern nor a primitive type. */
const PLAIN_TYPE_TEST = /\s+(?:\w+\.)*[A-Z]\w*\s*[)&|?;]/y;

/**
 * The patches that keep from the parser what is not needed: the bodies of methods and initializers (with `keepsBodies`, only those
 * that no rule looks at) and the comments between members. Undefined where the brackets do not pair up.
 */
export function skim(text: string, keepsBodies: boolean): Patch[] | undefined {
  const skimmer = new Skimmer(text, keepsBodies);
  return skimmer.skimFile() ? skimmer.patches : undefined;
}

/** What the `{` after the tokens of a member so far would open. */
type Opening = 'code' | 'type' | 'enum' | 'constant' | 'value';

class Skimmer {
  readonly patches: Patch[] = [];
  private readonly scanner: Scanner;

  constructor(
    private readonly text: string,
    private readonly keepsBodies: boolean,
  ) {
    this.scanner = new Scanner(text);
  }

  skimFile(): boolean {
    const { scanner, text } = this;
    /** For each open type body, how the next member after it starts. */
    const enclosing: Opening[] = [];
    let opening: Opening = 'code';
    let previous = '';
    let followsRecord = false;
    for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
      if (kind === 'unclosed') return false;
      if (kind === 'comment') {
        if (opening !== 'value') this.patches.push({ start: scanner.start, end: scanner.end, text: ' ' });
        continue;
      }
      const symbol = kind === 'symbol' ? text.charAt(scanner.start) : '';
      if (kind === 'word' && opening === 'code' && previous !== '.') {
        if (this.isOneOf(WORDS_THAT_OPEN_A_TYPE)) opening = this.is('enum') ? 'enum' : 'type';
        else if (followsRecord) opening = 'type';
        else if (enclosing.length === 0 && this.is('module')) opening = 'value';
      } else if (symbol === '(' || (symbol === '{' && opening === 'value')) {
        if (!this.passGroup()) return false;
      } else if (symbol === '{' && opening === 'code') {
        if (!this.skimBody()) return false;
      } else if (symbol === '{') {
        enclosing.push(opening === 'constant' ? 'constant' : 'code');
        opening = opening === 'enum' ? 'constant' : 'code';
      } else if (symbol === '}') {
        const next = enclosing.pop();
        if (!next) return false;
        opening = next;
      } else if (symbol === ';') {
        opening = 'code';
      } else if (symbol === '=') {
        opening = 'value';
      }
      followsRecord = kind === 'word' && this.is('record');
      previous = symbol;
    }
    return enclosing.length === 0;
  }

  /** Moves from an opening bracket to its partner. */
  private passGroup(): boolean {
    const { scanner, text } = this;
    for (let depth = 1; depth > 0;) {
      const kind = scanner.next();
      if (kind === 'end' || kind === 'unclosed') return false;
      if (kind !== 'symbol') continue;
      const symbol = text.charAt(scanner.start);
      if (symbol === '(' || symbol === '{') depth++;
      else if (symbol === ')' || symbol === '}') depth--;
    }
    return true;
  }

  private skimBody(): boolean {
    const { scanner } = this;
    const start = scanner.end;
    if (this.keepsBodies && this.bodyIsOfInterest()) {
      scanner.end = start;
      return this.passGroup();
    }
    if (!this.keepsBodies && !this.passGroup()) return false;
    this.patches.push({ start, end: scanner.start, text: '' });
    return true;
  }

  /** Stops at the first sign that a rule looks at this body or that it is broken, or else on its closing brace. */
  private bodyIsOfInterest(): boolean {
    const { scanner, text } = this;
    const areConditions: boolean[] = [];
    let opensCondition = false;
    let closedArguments = false;
    let previous = '';
    for (let depth = 1; depth > 0;) {
      const kind = scanner.next();
      if (kind === 'comment') continue;
      if (kind === 'end' || kind === 'unclosed') return true;
      const symbol = kind === 'symbol' ? text.charAt(scanner.start) : '';
      if (kind === 'word' && previous !== '.' && this.isOneOf(WORDS_OF_INTEREST)) return true;
      if (kind === 'word' && this.is('instanceof') && !this.isPlainTypeTest()) return true;
      if (symbol === '{' && closedArguments) return true;
      if (symbol === '{') depth++;
      else if (symbol === '}') depth--;
      else if (symbol === '(') areConditions.push(opensCondition);
      closedArguments = symbol === ')' && !areConditions.pop();
      opensCondition = kind === 'word' && this.isOneOf(WORDS_BEFORE_A_CONDITION);
      previous = symbol;
    }
    return false;
  }

  private isPlainTypeTest(): boolean {
    PLAIN_TYPE_TEST.lastIndex = this.scanner.end;
    return PLAIN_TYPE_TEST.test(this.text);
  }

  private isOneOf(words: readonly string[]): boolean {
    for (const word of words) if (this.is(word)) return true;
    return false;
  }

  private is(word: string): boolean {
    const { start, end } = this.scanner;
    return end - start === word.length && isAt(this.text, start, word);
  }
}
