export * from './registration.ts'; // FORWARD
