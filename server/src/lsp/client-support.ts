import { DiagnosticTag, type ClientCapabilities } from 'vscode-languageserver';
import { POSITION_ENCODINGS, type PositionEncoding } from './positions';

/** What the client says it can do. */
export interface ClientSupport {
  readonly positionEncoding: PositionEncoding;
  readonly pullsDiagnostics: boolean;
  readonly relatedInformation: boolean;
  readonly unnecessaryTag: boolean;
  readonly codeDescription: boolean;
  readonly codeActionLiterals: boolean;
  readonly resolvesEdits: boolean;
  readonly versionedEdits: boolean;
  readonly snippetEdits: boolean;
  readonly givesConfiguration: boolean;
  readonly registersConfiguration: boolean;
  readonly watchesFiles: boolean;
  readonly workspaceFolders: boolean;
}

export function clientSupport({ general, textDocument, workspace }: ClientCapabilities): ClientSupport {
  // A client that cannot be told to pull again would miss what an edit does to other files, so it is pushed to.
  const pullsDiagnostics = textDocument?.diagnostic !== undefined && workspace?.diagnostics?.refreshSupport === true;
  const diagnostics = { ...textDocument?.publishDiagnostics, ...(pullsDiagnostics && textDocument.diagnostic) };
  const versionedEdits = workspace?.workspaceEdit?.documentChanges === true;
  return {
    positionEncoding: POSITION_ENCODINGS.find((encoding) => general?.positionEncodings?.includes(encoding)) ?? 'utf-16',
    pullsDiagnostics,
    relatedInformation: diagnostics.relatedInformation === true,
    unnecessaryTag: diagnostics.tagSupport?.valueSet?.includes(DiagnosticTag.Unnecessary) === true,
    codeDescription: diagnostics.codeDescriptionSupport === true,
    codeActionLiterals: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    resolvesEdits: textDocument?.codeAction?.dataSupport === true && textDocument.codeAction.resolveSupport?.properties.includes('edit') === true,
    versionedEdits,
    snippetEdits: versionedEdits && workspace.workspaceEdit?.snippetEditSupport === true,
    givesConfiguration: workspace?.configuration === true,
    registersConfiguration: workspace?.didChangeConfiguration?.dynamicRegistration === true,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    workspaceFolders: workspace?.workspaceFolders === true,
  };
}
