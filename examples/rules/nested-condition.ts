// header.messageVersion is needed unless header.messageName is "ping".
import assert from "node:assert/strict";
import * as s from "proviso";

const Message = s
  .object({ header: s.object({ messageName: s.string(), messageVersion: s.string().optional() }) })
  .ifThen(
    { header: { messageName: "ping" } },
    {},
    { else: { header: { messageVersion: s.present } } },
  );

assert(Message.is({ header: { messageName: "ping" } }));
assert.throws(
  () => Message.parse({ header: { messageName: "order" } }),
  /"messageVersion" is required unless "header.messageName" is "ping"/,
);
