CREATE TABLE "domains" (
  "id" TEXT PRIMARY KEY,
  "description" TEXT
);

CREATE TABLE "domain_scopes" (
  "id" TEXT PRIMARY KEY,
  "domain_id" TEXT NOT NULL REFERENCES "domains" ("id"),
  "name" TEXT NOT NULL,
  "where" TEXT,
  "inherits" TEXT[],
  "description" TEXT,
  "write" TEXT,
  "external" BOOLEAN NOT NULL
);
CREATE INDEX "domain_scopes_domain_id_idx" ON "domain_scopes" ("domain_id");

CREATE TABLE "resources" (
  "id" TEXT PRIMARY KEY,
  "description" TEXT,
  "domain_id" TEXT REFERENCES "domains" ("id"),
  "table" TEXT,
  "primary_key" TEXT,
  "instance_key" TEXT,
  "attributes" JSON NOT NULL,
  "relations" JSON NOT NULL,
  "actions" JSON,
  "arguments" JSON NOT NULL,
  "scope_through" JSON NOT NULL
);
CREATE INDEX "resources_domain_id_idx" ON "resources" ("domain_id");

CREATE TABLE "scopes" (
  "id" TEXT PRIMARY KEY,
  "resource_id" TEXT NOT NULL REFERENCES "resources" ("id"),
  "name" TEXT NOT NULL,
  "where" TEXT,
  "inherits" TEXT[],
  "description" TEXT,
  "write" TEXT,
  "external" BOOLEAN NOT NULL
);
CREATE INDEX "scopes_resource_id_idx" ON "scopes" ("resource_id");

CREATE TABLE "field_groups" (
  "id" TEXT PRIMARY KEY,
  "resource_id" TEXT NOT NULL REFERENCES "resources" ("id"),
  "name" TEXT NOT NULL,
  "description" TEXT,
  "fields" JSON NOT NULL,
  "except" TEXT[],
  "inherits" TEXT[],
  "mask" JSON NOT NULL
);
CREATE INDEX "field_groups_resource_id_idx" ON "field_groups" ("resource_id");

CREATE TABLE "roles" (
  "id" TEXT PRIMARY KEY,
  "description" TEXT
);

CREATE TABLE "inheritances" (
  "id" TEXT PRIMARY KEY,
  "role_id" TEXT NOT NULL REFERENCES "roles" ("id"),
  "parent_id" TEXT NOT NULL REFERENCES "roles" ("id")
);
CREATE INDEX "inheritances_role_id_idx" ON "inheritances" ("role_id");
CREATE INDEX "inheritances_parent_id_idx" ON "inheritances" ("parent_id");

CREATE TABLE "permissions" (
  "id" TEXT PRIMARY KEY,
  "role_id" TEXT NOT NULL REFERENCES "roles" ("id"),
  "string" TEXT NOT NULL,
  "description" TEXT,
  "metadata" JSON,
  "deny" BOOLEAN NOT NULL,
  "resource" TEXT NOT NULL,
  "instance_id" TEXT,
  "action" TEXT NOT NULL,
  "scope" TEXT,
  "field_group" TEXT
);
CREATE INDEX "permissions_role_id_idx" ON "permissions" ("role_id");
CREATE INDEX "permissions_resource_idx" ON "permissions" ("resource");

CREATE TABLE "groups" (
  "id" TEXT PRIMARY KEY,
  "description" TEXT
);

CREATE TABLE "actors" (
  "id" TEXT PRIMARY KEY,
  "name" TEXT,
  "type" TEXT NOT NULL,
  "disabled" BOOLEAN NOT NULL,
  "attributes" JSON NOT NULL
);
CREATE INDEX "actors_name_id_idx" ON "actors" ("name", "id");

CREATE TABLE "memberships" (
  "id" TEXT PRIMARY KEY,
  "actor_id" TEXT NOT NULL REFERENCES "actors" ("id"),
  "group_id" TEXT NOT NULL REFERENCES "groups" ("id")
);
CREATE INDEX "memberships_actor_id_idx" ON "memberships" ("actor_id");
CREATE INDEX "memberships_group_id_idx" ON "memberships" ("group_id");

CREATE TABLE "assignments" (
  "id" TEXT PRIMARY KEY,
  "role_id" TEXT NOT NULL REFERENCES "roles" ("id"),
  "actor_id" TEXT REFERENCES "actors" ("id"),
  "group_id" TEXT REFERENCES "groups" ("id"),
  "tenant" TEXT,
  "expires_at" TIMESTAMPTZ(3),
  CHECK (("actor_id" IS NULL) <> ("group_id" IS NULL))
);
CREATE INDEX "assignments_role_id_idx" ON "assignments" ("role_id");
CREATE INDEX "assignments_actor_id_idx" ON "assignments" ("actor_id");
CREATE INDEX "assignments_group_id_idx" ON "assignments" ("group_id");
CREATE INDEX "assignments_expires_at_idx" ON "assignments" ("expires_at");

CREATE TABLE "shares" (
  "id" TEXT PRIMARY KEY,
  "actor_id" TEXT REFERENCES "actors" ("id"),
  "group_id" TEXT REFERENCES "groups" ("id"),
  "permission" TEXT NOT NULL,
  "tenant" TEXT,
  "expires_at" TIMESTAMPTZ(3),
  "description" TEXT,
  "deny" BOOLEAN NOT NULL,
  "resource" TEXT NOT NULL,
  "instance_id" TEXT,
  "action" TEXT NOT NULL,
  "scope" TEXT,
  "field_group" TEXT,
  CHECK (("actor_id" IS NULL) <> ("group_id" IS NULL))
);
CREATE INDEX "shares_actor_id_idx" ON "shares" ("actor_id");
CREATE INDEX "shares_group_id_idx" ON "shares" ("group_id");
CREATE INDEX "shares_resource_instance_id_idx" ON "shares" ("resource", "instance_id");
CREATE INDEX "shares_expires_at_idx" ON "shares" ("expires_at");

CREATE TABLE "records" (
  "id" TEXT PRIMARY KEY,
  "resource_id" TEXT NOT NULL REFERENCES "resources" ("id"),
  "key" TEXT NOT NULL,
  "values" JSON NOT NULL
);
CREATE INDEX "records_resource_id_idx" ON "records" ("resource_id");

CREATE TABLE "head" (
  "id" INTEGER PRIMARY KEY,
  "revision" INTEGER NOT NULL,
  "hash" TEXT NOT NULL,
  CHECK ("id" = 1)
);

CREATE TABLE "revisions" (
  "id" INTEGER PRIMARY KEY,
  "at" TIMESTAMPTZ(3) NOT NULL,
  "author" TEXT NOT NULL,
  "reason" TEXT,
  "size" INTEGER NOT NULL,
  "counts" JSON NOT NULL,
  "hash" TEXT NOT NULL
);
CREATE INDEX "revisions_at_idx" ON "revisions" ("at");

CREATE TABLE "changes" (
  "revision_id" INTEGER NOT NULL REFERENCES "revisions" ("id"),
  "position" INTEGER NOT NULL,
  "kind" TEXT NOT NULL,
  "row_id" TEXT NOT NULL,
  "subject" TEXT NOT NULL,
  "before" JSON,
  "after" JSON,
  PRIMARY KEY ("revision_id", "position")
);
CREATE INDEX "changes_subject_revision_id_idx" ON "changes" ("subject", "revision_id");

CREATE TABLE "api_keys" (
  "id" TEXT PRIMARY KEY,
  "name" TEXT NOT NULL,
  "kind" TEXT NOT NULL,
  "hash" TEXT NOT NULL,
  "prefix" TEXT NOT NULL,
  "created_at" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP NOT NULL,
  "expires_at" TIMESTAMPTZ(3),
  "last_used_at" TIMESTAMPTZ(3)
);
CREATE UNIQUE INDEX "api_keys_hash_key" ON "api_keys" ("hash");

CREATE TABLE "key_stamp" (
  "id" INTEGER PRIMARY KEY,
  "stamp" TEXT NOT NULL,
  CHECK ("id" = 1)
);

CREATE TABLE "settings" (
  "name" TEXT PRIMARY KEY,
  "value" JSONB NOT NULL
);

INSERT INTO "head" VALUES (1, 0, '');
INSERT INTO "key_stamp" VALUES (1, gen_random_uuid()::text);

-- The stamp is random, not a counter, so that a restored database can't repeat one that a replica has already seen.
CREATE FUNCTION "restamp_keys"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE "key_stamp" SET "stamp" = gen_random_uuid()::text;
  RETURN NULL;
END $$;

CREATE TRIGGER "restamp_keys" AFTER INSERT OR DELETE OR TRUNCATE OR UPDATE OF "name", "kind", "hash", "expires_at" ON "api_keys"
  FOR EACH STATEMENT EXECUTE FUNCTION "restamp_keys"();
