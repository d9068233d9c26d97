/** A field's first value. Were it a whole number, V8 would lay the object out for integers, and run slower. */
export const UNSET = 0.5;
