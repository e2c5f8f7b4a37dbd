import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Project } from './command';

export function inCheckout(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

/** What examples/shapes/src/shapes/Area.java is there to show. */
export const MISSING_TRIANGLE = 'This switch over Shape does not handle Triangle.';

/** A copy of examples/shapes, in the folder `shapes` of a project. */
export function copyOfExample(): Project {
  const project = new Project();
  cpSync(inCheckout('examples/shapes'), project.path('shapes'), { recursive: true });
  return project;
}
