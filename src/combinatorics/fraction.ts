import FractionClass from 'fraction.js';

// The library's CommonJS types name no instance type.
export const Fraction: typeof FractionClass = FractionClass;
export type Fraction = InstanceType<typeof FractionClass>;
