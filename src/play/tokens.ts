import { createHash, randomBytes } from 'node:crypto';

/** The secret tokens in board links and Activity tickets. The store holds only their hashes. */

export const generateToken = (): string => randomBytes(24).toString('base64url');

export const hashToken = (token: string): string =>
  createHash('sha256').update(token).digest('base64url');
