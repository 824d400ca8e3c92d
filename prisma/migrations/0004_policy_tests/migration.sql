CREATE TABLE "policy_tests" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "policy_tests_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "policy_tests_name_key" ON "policy_tests"("name");
