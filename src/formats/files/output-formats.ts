/**
 * The formats that a puzzle can be converted to. The list is apart from convert.ts so that the
 * command line can name the formats without loading their code.
 */
export const OUTPUT_FORMATS = ['non', 'xml', 'json', 'pattern', 'puzzlink', 'text'] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
