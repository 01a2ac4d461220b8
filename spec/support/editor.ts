// Asks TypeScript's language service the questions that an editor asks.
import { join } from 'node:path';
import ts from 'typescript';

/** Marks the cursor's position in the source text. */
const CURSOR = '§';

/** Opens an editor in a project that has the package installed. */
export function editorIn(project, typescript = ts) {
  const file = join(project, 'edited.ts');
  let text = '';
  let version = 0;
  const readFile = (name) => (name === file ? text : typescript.sys.readFile(name));
  const service = typescript.createLanguageService({
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => typescript.ScriptSnapshot.fromString(readFile(name) ?? ''),
    getCurrentDirectory: () => project,
    getCompilationSettings: () => ({
      strict: true,
      types: [],
      lib: ['lib.es2022.d.ts'],
      target: typescript.ScriptTarget.ES2022,
      module: typescript.ModuleKind.Node16,
    }),
    getDefaultLibFileName: typescript.getDefaultLibFilePath,
    fileExists: (name) => name === file || typescript.sys.fileExists(name),
    readFile,
  });

  /** Replaces the text of the file, and returns the cursor's position. */
  function edit(source) {
    text = source.replace(CURSOR, '');
    version++;
    return source.indexOf(CURSOR);
  }

  return {
    completions(source) {
      const entries = service.getCompletionsAtPosition(file, edit(source), {})?.entries ?? [];
      return entries.map(({ name }) => name);
    },
    hover(source) {
      const info = service.getQuickInfoAtPosition(file, edit(source));
      return {
        type: typescript.displayPartsToString(info?.displayParts),
        comment: typescript.displayPartsToString(info?.documentation),
      };
    },
    errors(source) {
      edit(source);
      return service
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => typescript.flattenDiagnosticMessageText(messageText, '\n'));
    },
  };
}
