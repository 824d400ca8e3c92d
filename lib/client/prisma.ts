import type { Filter } from "../engine/filter";
import { GrantbookError } from "./errors";

/**
 * Your own `where`, narrowed to the records that the filter allows. Your members stay at the top, so it suits `findUnique`, `update` and
 * `delete` as well as `findMany`. Throws if Prisma can't express the filter.
 */
export function prismaWhere<Where extends object = Record<never, never>>({ prisma }: Pick<Filter, "prisma">, where?: Where): Where {
  if (!prisma) throw new GrantbookError("invalid_request", "`prismaWhere` takes a filter first. Is an `await` missing?");
  if (!("where" in prisma)) throw new GrantbookError("unsupported_filter", `${prisma.unsupported} The filter's \`sql\` has no such limit.`);
  const { AND = [] } = (where ?? {}) as { AND?: unknown };
  return { ...where, AND: [prisma.where, ...[AND].flat()] } as Where;
}
