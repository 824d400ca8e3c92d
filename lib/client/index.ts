export { createEvaluator, type Evaluator } from "./evaluator";
export type { Access } from "./embedded/access";
