export const admin = { email: "admin@example.com", password: "a password for tests only" };
export const adminKey = "an-admin-key-for-tests-0123456789abcdef";

/** The variables that give a test's server those credentials. */
export const credentials = { GRANTBOOK_ADMIN_EMAIL: admin.email, GRANTBOOK_ADMIN_PASSWORD: admin.password, GRANTBOOK_ADMIN_KEY: adminKey };
