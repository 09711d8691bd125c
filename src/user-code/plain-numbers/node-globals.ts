/** The loader imports this before it runs any user's code, which could add globals of its own. */
export const NODE_GLOBALS = Object.getOwnPropertyNames(globalThis);
