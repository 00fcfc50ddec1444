export const scale = (factor) => ({ run: (item) => factor * item });
