import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { Violation } from './wire.ts';

type Operation = { requestBody?: { content: Record<string, { schema: object }> } };

/** Checks one request, throwing a `Violation` if Discord's description does not allow it. */
export type Validator = (method: string, path: string, body: unknown) => void;

export function loadValidator(file: string): Validator {
  const spec = JSON.parse(readFileSync(file, 'utf8'));
  const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(spec, 'discord');
  const templates = Object.keys(spec.paths).sort(
    (a, b) => a.split('{').length - b.split('{').length,
  );

  return (method, path, body) => {
    const template = templates.find((t) =>
      new RegExp(`^${t.replace(/\{\w+\}/g, '[^/]+')}$`).test(path),
    );
    const operation: Operation | undefined = template && spec.paths[template][method.toLowerCase()];
    if (!template || !operation) throw new Violation(`${method} ${path} is not in Discord's API`);
    if (!operation.requestBody) return;

    const pointer = [
      'paths',
      template,
      method.toLowerCase(),
      'requestBody',
      'content',
      'application/json',
      'schema',
    ]
      .map((key) => encodeURIComponent(key.replaceAll('/', '~1')))
      .join('/');
    const validate = ajv.getSchema(`discord#/${pointer}`);
    if (!validate?.(asDescribed(body))) {
      throw new Violation(
        `${method} ${template}: ${ajv.errorsText(validate?.errors).slice(0, 2000)}`,
      );
    }
  };
}

/** The description and discord.js disagree on two types, and Discord accepts both. */
function asDescribed(body: unknown): unknown {
  return JSON.parse(JSON.stringify(body), (key, value) => {
    if (key === 'default_member_permissions' && value !== null) return Number(value);
    if (key !== 'attachments' || !value) return value;
    return value.map((attachment: { id: unknown }) => ({ ...attachment, id: `${attachment.id}` }));
  });
}
