/** The most that one template may hold: bytes of a file, or characters once its macros are expanded. */
export const MAX_SIZE = 16 * 1024 * 1024;

/** How deep blocks may nest within a template, and views, defines or mixins within each other. */
export const MAX_DEPTH = 256;
