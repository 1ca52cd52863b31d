import type { Calls } from "./calls.generated";
import type { Cell, TypedReply } from "./values";

/** Keeps the types of what was given, and still refuses a name that the function does not have. */
export type Exactly<Name extends keyof Calls, Given> = Calls[Name]["arguments"] & {
  [Key in keyof Given]: Key extends Calls[Name]["shapedBy"]
    ? Given[Key]
    : Key extends keyof Calls[Name]["arguments"]
      ? unknown
      : never;
};

/** A function that works cell by cell gives one value for single values, or else throws. */
export type ReplyTo<Name extends keyof Calls, Given> = TypedReply<
  [Calls[Name]["shapedBy"]] extends [never]
    ? Calls[Name]["result"]
    : Given[Calls[Name]["shapedBy"] & keyof Given] extends Cell | undefined
      ? Exclude<Calls[Name]["result"], unknown[]>
      : Calls[Name]["result"]
>;
