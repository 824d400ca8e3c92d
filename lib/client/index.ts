// The public surface of grantbook-client. What is exported here must keep working.

export { assertCan, assertCannot, assertFieldsHidden, assertFieldsVisible } from "./assertions";
export { createClient, type Client } from "./client";
export { condition } from "./embedded/condition";
export { ForbiddenError, GrantbookError } from "./errors";
export { createEvaluator, type Evaluator } from "./evaluator";
export { actingAs } from "./guards/acting";
export { prismaWhere } from "./prisma";

export type { Capability } from "../engine/capabilities";
export type { Reason, Verdict } from "../engine/check";
export type { ModelDefinition } from "../engine/definitions";
export type { Explanation } from "../engine/explain";
export type { Filter } from "../engine/filter";
export type { Access } from "./embedded/access";
export type { EvaluatorOptions, PermissionInput, PermissionResolver, ScopeResolver } from "./embedded/options";
export type { Guard, Permit } from "./guards/guard";
export type { Call, Result } from "./guards/signatures";
export type { Assignment, Share } from "./remote/holders";
export type { Role } from "./remote/roles";
export type { ClientOptions } from "./remote/transport";
export type { Actor, GivenActor, Redacted } from "./schema";
