import { quote, suggestion } from '../../text.ts';

/** Programs that export whole numbers often write 2 as 2.0. */
const loosely = (name: string): string => name.toLowerCase().replace(/^(\d+)[.,]0$/, '$1');

/** Looks rows up by name or by ID. `007` and `7` are different; case matters only where two names differ by it. */
export class NameIndex {
  private readonly indices = new Map<string, number>();
  private loose: Map<string, number | undefined> | undefined;

  /** Where a text is in several of the lists, the first list decides. */
  constructor(
    private readonly noun: string,
    ...lists: (readonly string[])[]
  ) {
    for (const list of lists)
      list.forEach((name, index) => name !== '' && !this.indices.has(name) && this.indices.set(name, index));
  }

  find(name: string): number | undefined {
    const exact = this.indices.get(name);
    if (exact !== undefined) return exact;
    if (!this.loose) {
      this.loose = new Map();
      for (const [known, index] of this.indices) {
        const key = loosely(known);
        this.loose.set(key, this.loose.has(key) && this.loose.get(key) !== index ? undefined : index);
      }
    }
    return this.loose.get(loosely(name));
  }

  /** The share of these texts that it knows. */
  share(texts: readonly string[]): number {
    return texts.filter((text) => this.find(text) !== undefined).length / (texts.length || 1);
  }

  unknown(name: string): string {
    if (name === '') return `the ${this.noun} is empty.`;
    return `there is no ${this.noun} named ${quote(name)}.${suggestion(name, this.indices.keys())}`;
  }
}

/** The texts, with the empty string in place of any that comes more than once. */
export function blankRepeats(texts: readonly string[]): string[] {
  const uses = new Map<string, number>();
  for (const text of texts) uses.set(text, (uses.get(text) ?? 0) + 1);
  return texts.map((text) => (uses.get(text) === 1 ? text : ''));
}

/** Names joined so that `splitNames` gives them back, whatever they contain. */
export function joinNames(names: readonly string[]): string {
  return names.map((name) => (/[;,"\n]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name)).join('; ');
}

/** Splits at semicolons and line ends, and at commas too unless the text between is itself a name. */
export function splitNames(text: string, isName: (name: string) => boolean): string[] {
  const names = [...text.matchAll(/\s*"((?:[^"]|"")*)"\s*(?=[;,\n]|$),?|[^;\n]+/g)].flatMap((match) => {
    const quoted = match.at(1);
    if (quoted !== undefined) return [quoted.replaceAll('""', '"')];
    const part = match[0].trim();
    // A comma within a lag, as in 3FS+2,5 days, is a decimal comma.
    return isName(part)
      ? [part]
      : part
          .split(/(?<![+-]\s*\d+),|,(?!\d+\s*[\p{L}%])|,(?=\d+\s*(?:FS|SS|FF|SF))/u)
          .map((name) => name.trim());
  });
  const listed = names.filter((name) => name !== '');
  return isName(text) && !listed.every(isName) ? [text] : listed;
}
