import { expose } from "comlink";
import { readForPane } from "./reading-job";

expose(readForPane);
