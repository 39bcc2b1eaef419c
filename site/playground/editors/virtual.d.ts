declare module 'virtual:android-types' {
  const declarations: Record<string, string>;
  export default declarations;
}

declare module 'monaco-editor/platform/clipboard/browser/clipboardService' {
  export class BrowserClipboardService {
    installWebKitWriteTextWorkaround(): void;
  }
}
