/** A certificate does not prove what it says. The message tells what is wrong with it. */
export class Rejection extends Error {
  override readonly name = "Rejection";
}
