import { isUnconditional, type Permission } from "./permission";

const words = (name: string): string => name.replaceAll("_", " ");

function actionWords(action: string): string {
  if (action === "*") return "do anything with";
  return action.endsWith("*") ? `use any ${action === "action*" ? "generic" : action.slice(0, -1)} action on` : words(action);
}

function recordWords({ resource, instanceId }: Permission, narrowed: boolean): string {
  if (instanceId !== null) return `${resource === "*" ? "any record with the id" : words(resource)} “${instanceId}”`;
  if (resource === "*") return narrowed ? "records of any resource" : "every record of every resource";
  return narrowed ? `${words(resource)} records` : `any ${words(resource)}`;
}

/** A permission as a plain sentence, for someone who has never seen one: "Update post records (only: written by the actor)". */
export function readingOf(permission: Permission, describeScope: (scope: string) => string | null | undefined = () => null): string {
  const { deny, conditional, scope, fieldGroup } = permission;
  const narrowed = scope !== null && !isUnconditional(scope) && (!deny || conditional);
  let sentence = `${deny ? "never " : ""}${actionWords(permission.action)} ${recordWords(permission, narrowed)}`;
  if (narrowed) {
    const description = describeScope(scope)?.replace(/\.$/, "").replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase());
    sentence += description ? ` (${deny ? "if" : "only"}: ${description})` : ` in the scope “${words(scope)}”`;
  }
  if (fieldGroup !== null) sentence += `, seeing the ${words(fieldGroup)} fields`;
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}
