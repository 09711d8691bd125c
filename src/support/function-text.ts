/** By the language's own method, which users' code may have replaced on a function. */
export function textOf(code: unknown): string {
  return Function.prototype.toString.call(code);
}

/** Whether it is a function without source text: a built-in or a bound one, or a proxy. */
export function isNative(code: unknown): boolean {
  return typeof code === "function" && textOf(code).endsWith("{ [native code] }");
}

/** Whether it is a class whose own text uses private fields. */
export function namesPrivateFields(type: unknown): boolean {
  return typeof type === "function" && /\.#/.test(textOf(type));
}
