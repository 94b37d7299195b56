export { inputTypeOf, userErrorsOf, userErrorType } from "./params.js";
