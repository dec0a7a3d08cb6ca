/** A drawn grid as rows of symbols, before anything is known of what they mean. */
export type Drawing = readonly (readonly string[])[];
