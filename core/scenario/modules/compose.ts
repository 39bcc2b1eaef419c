// The module 'compose'.

export {};
