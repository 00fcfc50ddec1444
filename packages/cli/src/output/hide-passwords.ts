/** An error quotes what was typed, which may be a Redis URL in the wrong place, or made into a path. */
export function hidePasswords(message: string): string {
  return message.replace(/(rediss?:[\\/]+)[^\n]*@/gi, '$1***@');
}
