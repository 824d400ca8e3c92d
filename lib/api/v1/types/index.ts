import type { Resource } from "../../../jsonapi/resource";
import { actors } from "./actors";
import { apiKeys } from "./api-keys";
import { assignments } from "./assignments";
import { decisions } from "./decisions";
import { domains } from "./domains";
import { fieldGroups } from "./field-groups";
import { groups } from "./groups";
import { permissions } from "./permissions";
import { records } from "./records";
import { resources } from "./resources";
import { revisions } from "./revisions";
import { roles } from "./roles";
import { domainScopes, scopes } from "./scopes";
import { shares } from "./shares";
import type { Context } from "../context";

/** Every type under /api/v1, in the order of the reference. */
export const types: readonly Resource<Context>[] = [
  roles,
  permissions,
  actors,
  groups,
  assignments,
  shares,
  domains,
  domainScopes,
  resources,
  scopes,
  fieldGroups,
  records,
  revisions,
  decisions,
  apiKeys,
];
