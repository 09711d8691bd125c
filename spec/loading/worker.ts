import { serve } from "../../src/runner/workers/serve.ts";
import { jobLoader } from "./job-loader.ts";

serve(jobLoader.load);
