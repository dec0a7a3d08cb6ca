export * from './scene-builders.ts'; // FORWARD
