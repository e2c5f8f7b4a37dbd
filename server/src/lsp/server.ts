import { createConnection, type InitializeResult, type ServerCapabilities } from 'vscode-languageserver/node';
import { version } from '../../../package.json';
import { loadEnvironment } from '../workspace/installation';
import { codeActions } from './code-actions';
import { codeLens } from './code-lens';
import { completion } from './completion';
import { configuration } from './configuration';
import { diskChanges } from './disk-changes';
import { documentSync } from './document-sync';
import { hover } from './hover';
import { navigation } from './navigation';
import { progress } from './progress';
import { pullDiagnostics } from './pull-diagnostics';
import { pushDiagnostics } from './push-diagnostics';
import { Session, type Feature } from './session';
import { status } from './status';

const diagnostics: Feature = (session) => (session.client.pullsDiagnostics ? pullDiagnostics : pushDiagnostics)(session);

const FEATURES: readonly Feature[] = [
  documentSync,
  configuration,
  diskChanges,
  diagnostics,
  codeActions,
  completion,
  hover,
  codeLens,
  navigation,
  progress,
  status,
];

/** The connection takes its transport from the command line. */
export async function startServer(): Promise<void> {
  const environment = await loadEnvironment();
  const connection = createConnection();
  connection.onInitialize((params): InitializeResult => {
    const session = new Session(connection, params, environment);
    connection.onShutdown(() => session.checker.stop());
    const base: ServerCapabilities = { positionEncoding: session.client.positionEncoding };
    const capabilities = FEATURES.reduce((all, feature) => ({ ...all, ...feature(session) }), base);
    return { capabilities, serverInfo: { name: 'casewise', version } };
  });
  connection.listen();
}
