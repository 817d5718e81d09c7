/** The questions on the way to a saved file. */
import type { ProjectFile } from '../../app/contract/index.ts';
import { unwrap } from '../../src/errors.ts';
import { EXTENSION } from '../../src/project/format.ts';
import type { Keeper } from './keeper.svelte.ts';
import type { Program } from './program.svelte.ts';

/** False if the planner gave up. */
export async function saveProject(program: Program, keeper: Keeper, underNewName: boolean): Promise<boolean> {
  const file = (underNewName ? null : keeper.file) ?? (await chooseFile(program, keeper));
  if (!file) return false;
  // Choosing its own file again is an ordinary save, which knows what should be there.
  const target = file.handle === keeper.file?.handle ? keeper.file : file;
  const answer = await program.during('Saving…', () => keeper.save(target, false));
  if ('saved' in answer) return true;
  const { choice } = await program.ask({
    title: answer.conflict === 'exists' ? 'Replace that project?' : 'The file has changed',
    text:
      answer.conflict === 'exists'
        ? `${file.name} already holds a project. Replacing it cannot be undone.`
        : `Another program or window has changed ${file.name} since it was opened here. Replacing it loses those changes.`,
    choices: ['Replace', 'Save as…'],
  });
  if (choice === 'Replace')
    return 'saved' in (await program.during('Saving…', () => keeper.save(target, true)));
  return choice !== null && saveProject(program, keeper, true);
}

async function chooseFile(program: Program, { name }: Keeper): Promise<ProjectFile | null> {
  const { host, native } = program.connection;
  if (native) return unwrap(await native.chooseProjectFile(name + EXTENSION));
  const { choice, typed } = await program.ask({
    title: 'Save the project',
    text: `It goes in ${program.surroundings?.projectsFolder ?? 'the projects folder'}. To keep it elsewhere, export the project file.`,
    input: { label: 'Name', value: name },
    choices: ['Save'],
  });
  return choice === null ? null : unwrap(await host.nameProject(typed));
}

/** True once the project may be left: it has nothing unsaved, or the planner has said what to do with that. */
export async function mayLeave(program: Program, keeper: Keeper): Promise<boolean> {
  if (!keeper.unsaved && !keeper.workspace.runner.batch) return true;
  const { choice } = await program.ask({
    title: 'Save the project first?',
    text: `The latest edits and runs of ${keeper.name} are not saved yet.`,
    choices: ["Don't save", 'Save'],
  });
  return choice === 'Save' ? saveProject(program, keeper, false) : choice !== null;
}
