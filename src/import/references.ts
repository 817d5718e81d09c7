import { quote, suggestion } from '../text.ts';

/** Looks rows up by name. Names are exact: `007` and `7` are different. */
export class NameIndex {
  private readonly indices = new Map<string, number>();

  constructor(
    names: readonly string[],
    private readonly noun: string,
  ) {
    names.forEach((name, index) => name !== '' && !this.indices.has(name) && this.indices.set(name, index));
  }

  find(name: string): number | undefined {
    return this.indices.get(name);
  }

  unknown(name: string): string {
    if (name === '') return `the ${this.noun} is empty.`;
    return `there is no ${this.noun} named ${quote(name)}.${suggestion(name, this.indices.keys())}`;
  }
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
    return isName(part) ? [part] : part.split(',').map((name) => name.trim());
  });
  const listed = names.filter((name) => name !== '');
  return isName(text) && !listed.every(isName) ? [text] : listed;
}
