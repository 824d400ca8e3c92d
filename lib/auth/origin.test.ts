import { expect, test } from "vitest";
import { checkOrigin } from "./origin";

const check = (method: string, origin?: string, host = "grantbook.example.com") => () =>
  checkOrigin("https://grantbook.example.com", { method, header: (name) => ({ origin, host })[name] });

test("reads, and writes from the console under either of its names, are let through", () => {
  expect(check("GET", "https://elsewhere.example.com")).not.toThrow();
  expect(check("POST", "https://grantbook.example.com", "10.0.0.7:3000")).not.toThrow();
  expect(check("POST", "https://alias.example.com", "alias.example.com")).not.toThrow();
});

test.each([undefined, "null", "", "http://grantbook.example.com", "https://grantbook.example.com:8443", "https://grantbook.example.com.example.org"])(
  "a write from %j is refused",
  (origin) => {
    for (const method of ["POST", "PUT", "PATCH", "DELETE"]) expect(check(method, origin)).toThrow("must come from the console");
  },
);
