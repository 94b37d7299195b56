import { articleOrders, articleStatuses, slugStyles } from "@copydesk/core/articles";
import { errorCodes } from "@copydesk/core/params";
import { timeUnits } from "@copydesk/core/time";
import { builder } from "./builder.js";

// Each enum is the core's own list of choices, in capitals.
function enumOf<T extends string>(name: string, choices: readonly T[]) {
  return builder.enumType(name, { values: choices.map((choice) => choice.toUpperCase() as Uppercase<T>) });
}

export const TimeUnit = enumOf("TimeUnit", timeUnits);
export const SlugStyle = enumOf("SlugStyle", slugStyles);
export const ArticleStatus = enumOf("ArticleStatus", articleStatuses);
export const ArticleOrder = enumOf("ArticleOrder", articleOrders);
export const UserErrorCode = enumOf("UserErrorCode", errorCodes);
