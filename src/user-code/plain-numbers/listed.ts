// What rewritten code may ask of JavaScript's built-ins during a run, apart from those that have models. A built-in
// that is not here takes primitives only, since any object could lead it to a symbolic number.

const anyOf = (...patterns: string[]) =>
  new RegExp(`^(${patterns.map((pattern) => pattern.replaceAll(".", "\\.").replaceAll("*", ".*")).join("|")})$`);

const LIST_METHODS =
  "at|concat|copyWithin|entries|fill|flat|flatMap|forEach|join|keys|map|pop|push|reduce|reduceRight|reverse|set|shift|" +
  "slice|splice|subarray|toReversed|toSpliced|toString|unshift|values|with";

/** These store a value, hand it on, or coerce it. They never compare it, or ask for its type or its truth. */
export const BLIND = anyOf(
  "Array|Map|Set|WeakMap|WeakSet|Promise|String|Symbol|BigInt|RegExp|Date|ArrayBuffer|parseInt|parseFloat",
  "TypedArray|(Big)?(Int|Uint|Float)\\d+(Clamped)?Array|(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error",
  `(Array|TypedArray).(from|of|isArray|prototype.(${LIST_METHODS}))`,
  "(Map|Set).prototype.(clear|entries|forEach|keys|values)",
  "Math.(ceil|clz32|exp|floor|fround|hypot|imul|log|log10|log2|pow|round|sqrt|trunc)",
  "String.prototype.(includes|match|matchAll|replace|replaceAll|search|split)|RegExp.prototype.(exec|test|Symbol.*)",
  "Promise.(resolve|prototype.then)|ArrayBuffer.isView|Error.prototype.toString",
  "Object.(entries|freeze|fromEntries|hasOwn|keys|values|prototype.(hasOwnProperty|propertyIsEnumerable))",
  "Function.prototype(.(apply|bind|call|Symbol.hasInstance))?|Reflect.apply",
  "*.(Symbol.iterator|next)|Generator.(return|throw)",
);

/** These would tell a symbolic number from a number if they were given one, but look no deeper. */
export const SHALLOW = anyOf(
  "Object(.(assign|create|definePropert*|getOwnProperty*|[gs]etPrototypeOf|isExtensible|isFrozen|isSealed|seal))?",
  "Object.prototype.(__proto__|isPrototypeOf|valueOf)|Error.captureStackTrace|JSON.parse",
  "Reflect.(defineProperty|deleteProperty|get|getOwnPropertyDescriptor|getPrototypeOf|has|ownKeys|set)",
  "Date.prototype.(getTime|valueOf|Symbol.toPrimitive)|Weak(Map|Set).prototype.(add|delete|get|has)",
);

/** These would run code that was not rewritten, even when given primitives. */
export const MAKES_CODE = anyOf("eval|(Async)?(Generator)?Function|WebAssembly.*|ShadowRealm*");
