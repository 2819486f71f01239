import { writeFileSync } from "node:fs";
import { experimentJsonSchema } from "../../runner/experiment/json-schema.ts";

writeFileSync("dist/experiment.schema.json", JSON.stringify(experimentJsonSchema()));
