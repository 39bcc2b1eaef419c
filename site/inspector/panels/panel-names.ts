export const PANEL_NAMES = ['callbacks', 'calls', 'sequence', 'state', 'logcat'] as const;
export type PanelName = (typeof PANEL_NAMES)[number];
