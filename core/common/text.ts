export const LANGUAGES = ['en', 'zh-cn'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words for a reader, in every language of the book. */
export type Text = Readonly<Record<Language, string>>;
