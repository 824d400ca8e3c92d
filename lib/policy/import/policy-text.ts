const fenced = /^(\s*)(`{3,}|~{3,}).*/;
const jsonOpening = /^(?:[ \t]*(?:#.*|---[ \t]*)?\n)*[ \t]*\{/;
const sectionLine = /^(version|domains|resources|roles|groups|actors|shares|records):( *(#.*|[[{].*|"?\d+"?.*))?$/m;

/** Without the Markdown fence around it, if it has one. Every line keeps its number. */
export function unfenced(text: string): string {
  const [opening, before = "", fence = ""] = fenced.exec(text.slice(0, 2 ** 13)) ?? [];
  if (opening === undefined) return text;
  const body = text.slice(opening.length).trimEnd();
  const lastLine = body.lastIndexOf("\n") + 1;
  return before + (body.slice(lastLine).trim().startsWith(fence) ? body.slice(0, lastLine) : body);
}

export function looksLikePolicy(text: string): boolean {
  const start = text.trimStart().slice(0, 2 ** 13);
  return jsonOpening.test(start) || sectionLine.test(text.slice(0, 2 ** 13));
}
