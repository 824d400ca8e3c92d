/** Makes `%`, `_` and `\` plain characters in a LIKE pattern. Prisma hands its text filters to LIKE as they are. */
export const escapeLike = (text: string): string => text.replace(/[\\%_]/g, "\\$&");
