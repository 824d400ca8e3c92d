const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A command that puts a question to the resolver. The key comes from the shell's `KEY`. */
export function curlCommand(server: string, question: "check" | "explain", body: object): string {
  return [`curl ${quoted(`${server}/api/resolver/${question}`)}`, '-H "Authorization: Bearer $KEY"', "-H 'Content-Type: application/json'", `-d ${quoted(JSON.stringify(body))}`].join(" \\\n  ");
}
