export { addSquaredDistances } from "./distances";
export { exponentiate } from "./exponential";
export { feedbackMisfits } from "./feedback";
export { takeLogarithms } from "./logarithm";
export { addMixtureSums, mixtureShares } from "./mixture";
export { addProduct, addScatter } from "./product";
export { recur } from "./recursion";
export { CENTRE, DESIGN, LEFT, RESULT, RIGHT } from "./regions";
export { addSoftplusSums } from "./softplus";
