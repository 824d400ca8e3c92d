import { expect, test } from "vitest";
import { clientAddress } from "./address";

test.each([
  ["198.51.100.1, 192.0.2.7", "192.0.2.7"],
  ["::ffff:192.0.2.7", "192.0.2.7"],
  ["192.0.2.7:51000", "192.0.2.7"],
  ["2001:db8::1", "2001:db8::1"],
  ["<script>", "unknown"],
  [undefined, "unknown"],
])("the client behind %j is %s", (header, address) => {
  expect(clientAddress(header)).toBe(address);
});
