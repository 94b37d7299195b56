/** This release. A test keeps it equal to the packages' own versions. */
export const VERSION = "0.1.0";
