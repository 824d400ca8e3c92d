// One locale everywhere, so that the server and the browser print the same text.
const counts = new Intl.NumberFormat("en");

export const formatCount = (count: number): string => counts.format(count);

/** "1 role", "13,568 grants". */
export const plural = (count: number, one: string, many = `${one}s`): string => `${formatCount(count)} ${count === 1 ? one : many}`;
